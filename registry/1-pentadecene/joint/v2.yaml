# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-pentadecene
model: joint
version: 2
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 15, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: joint
  formula: ['1/rho = sum v[i][j] Cheb_i(t) Cheb_j(q), with Chebyshev polynomials of the first kind', 'q = (ln(p/MPa
      + sum B[k] Cheb_k(t)) - q_ref)/q_scale', 'g = G(T) + the integral of 1/rho from p_ref to p, with p in Pa',
    '-T d2G/dT2 = sum c[k] Cheb_k(t), which is cp at p_ref; h and s are zero at zero_T and zero_p', 's = -dg/dT,
      h = g + T s, cp = T ds/dT', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants:
  T_ref: 368.15
  T_scale: 65.0
  q_ref: 4.253466
  q_scale: 1.168646
  p_ref: 30.9
  B: [57.34840000000002, -26.594800000000006, 2.4911999999999996]
  zero_T: 303.15
  zero_p: 0.1
coefficients:
  v:
    unit: m3/kg
    values:
    - [0.001351884043738455, -0.00012504877445779745, -3.6646030256985323e-06, 5.576053826988734e-07, -4.509337667310566e-08,
      3.04955550703365e-09]
    - [3.599778761076241e-05, -1.0234589167179325e-05, 1.603851406548424e-07, -5.575642258737437e-09, -5.133393932800552e-09,
      -1.0985468656670594e-09]
    - [9.619395397635598e-07, -4.675340321837678e-07, 8.033309945211739e-08, -4.2198773153327825e-09, 2.2467102513636218e-09,
      -4.6850716877723123e-11]
    - [1.9419641253492472e-07, -3.922050368425949e-07, 3.973521356321555e-08, -2.42580027555106e-09, -1.393025946643187e-10,
      0.0]
    - [-2.8751397113823008e-08, 3.9229026203917976e-08, 4.6357532802438633e-10, -1.7412015115123098e-10, 0.0, 0.0]
    - [-7.5970373387197e-09, 8.172917388630844e-10, 1.8598397888707484e-11, 0.0, 0.0, 0.0]
    - [-4.366976508986347e-10, 6.786119336901023e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2383.3033754874687, 269.72390067614253, 14.252436913890273, 3.147954866377341, 0.04224935476982993]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1306.58731067, density_kg_m3: 769.516765987, cp_J_kgK: 2150.99269057,
  cv_J_kgK: 1809.85647679, alpha_p_1_K: 0.000885103563504, kappa_T_1_MPa: 0.000904690103544, kappa_S_1_MPa: 0.000761210975084,
  h_J_kg: -1.72320824277e-11, s_J_kgK: -5.68434188608e-14}
- {T_K: 433.15, p_MPa: 0.1, speed_of_sound_m_s: 877.795026909, density_kg_m3: 677.006206583, cp_J_kgK: 2685.35268611,
  cv_J_kgK: 2341.89047358, alpha_p_1_K: 0.00108628700095, kappa_T_1_MPa: 0.00219814263797, kappa_S_1_MPa: 0.00191699560733,
  h_J_kg: 312279.238874, s_J_kgK: 851.577278587}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1360.42883731, density_kg_m3: 762.959929681, cp_J_kgK: 2362.17342701,
  cv_J_kgK: 2061.97778509, alpha_p_1_K: 0.000710440741278, kappa_T_1_MPa: 0.000811286799511, kappa_S_1_MPa: 0.000708184817762,
  h_J_kg: 194154.701896, s_J_kgK: 384.646326013}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1719.15532637, density_kg_m3: 820.148875592, cp_J_kgK: 2078.96845593,
  cv_J_kgK: 1827.71704992, alpha_p_1_K: 0.000564780658318, kappa_T_1_MPa: 0.00046926267135, kappa_S_1_MPa: 0.00041255045639,
  h_J_kg: 98942.6560532, s_J_kgK: -87.0690214373}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1442.29882752, density_kg_m3: 760.183698679, cp_J_kgK: 2694.64425503,
  cv_J_kgK: 2440.50930841, alpha_p_1_K: 0.000558043777565, kappa_T_1_MPa: 0.000698219407707, kappa_S_1_MPa: 0.000632369545864,
  h_J_kg: 406246.517649, s_J_kgK: 750.30602975}
statistics: {}
checks: {withheld_density_kg_m3_pct: 0.0275, withheld_speed_of_sound_m_s_pct: 0.1452, withheld_cp_J_kgK_pct: 0.5324}
selection: []
sources:
- subject: 1-decene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-decene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-decene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-dodecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-heptene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-nonene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-pentadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-tridecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-undecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on:
- {ref: 1-alkenes/joint@2, digest: 'sha256:05185dfd78bb240386bce549eb060f1d05ea98ccfc0ebfd7bc8aa44d301093b2'}
substance: {}
settings: {}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit: null
  covariance_factors:
    speed_of_sound_m_s:
    - [1.8509e-07, 9.9483e-07, -4.5848e-08, -7.2215e-09, 9.4424e-10, -2.734e-11, 4.2256e-07, -2.673e-08, -5.1428e-09,
      -6.1799e-10, -9.2665e-11, 1.41e-12, 1.2644e-08, 3.1217e-09, -1.3981e-09, 3.5913e-10, 5.9358e-12, -1.2397e-13,
      -1.6281e-10, 3.7477e-09, -1.7514e-10, 4.136e-12, 2.6494e-13, 0.0, 3.4046e-10, -3.6266e-10, 1.5761e-12, 9.0852e-13,
      0.0, 0.0, 9.1434e-11, 9.1333e-11, 8.6984e-14, 0.0, 0.0, 0.0, 3.3447e-12, 7.1435e-13, 0.0, 0.0, 0.0, 0.0, -0.042867,
      -0.216, -0.020946, -0.036412, -0.0010156]
    - [-5.3534e-08, 7.13e-08, -9.864e-08, 9.0142e-09, -2.6928e-09, -4.5908e-11, 4.9546e-08, 1.0751e-08, -1.6596e-08,
      -1.5778e-09, -1.2176e-10, -1.4188e-12, 2.4495e-08, 3.7557e-09, -1.6499e-09, -1.1425e-10, 4.0795e-12, 1.3744e-12,
      4.3343e-09, 7.2616e-10, -2.3421e-10, 1.4723e-11, 8.5481e-13, 0.0, 1.8621e-10, 1.4902e-10, -1.3167e-11, -1.8089e-13,
      0.0, 0.0, 6.6072e-11, 1.7678e-11, -2.7483e-13, 0.0, 0.0, 0.0, 2.0694e-11, 3.6317e-12, 0.0, 0.0, 0.0, 0.0,
      -0.34213, -0.29714, -0.10128, -0.030757, -0.0015234]
    - [-4.6757e-08, 6.3365e-08, -5.0651e-08, 1.0576e-10, -2.5729e-09, -2.1628e-10, 1.7308e-08, -1.1358e-07, 6.6083e-09,
      -1.1874e-09, -9.2338e-12, 9.413e-12, -1.8763e-08, -1.7252e-08, 2.6204e-10, 1.6495e-10, 3.3131e-12, 2.307e-13,
      -4.3742e-09, 1.1161e-09, -2.1367e-10, 4.7071e-13, 9.8963e-14, 0.0, -1.8835e-10, -7.666e-10, -8.0531e-12, -3.7573e-13,
      0.0, 0.0, 4.4029e-11, -7.8341e-11, -2.1888e-13, 0.0, 0.0, 0.0, -2.9315e-11, -1.2093e-12, 0.0, 0.0, 0.0, 0.0,
      0.31198, 0.062868, 0.046056, -0.011875, 0.00013449]
    - [8.6232e-10, -8.7483e-09, -5.0936e-09, -3.1512e-09, -7.3427e-10, -8.4252e-11, 1.9689e-08, 5.7366e-08, 2.5695e-08,
      4.5383e-09, 3.2885e-10, -2.7085e-10, -2.1912e-09, -4.2204e-08, -2.2478e-10, -6.4821e-10, 5.1438e-10, -3.8678e-12,
      -7.7821e-09, 1.0798e-08, 9.4988e-10, -1.9253e-10, 1.2351e-11, 0.0, -1.8671e-09, -3.9678e-09, -1.4851e-10,
      -2.2293e-11, 0.0, 0.0, 5.844e-10, -3.6083e-10, -1.3507e-12, 0.0, 0.0, 0.0, -7.0599e-11, 2.1482e-11, 0.0, 0.0,
      0.0, 0.0, 1.0659, -0.12687, 0.28962, -0.17345, -0.0012375]
    - [-4.5328e-09, -5.6864e-09, -1.8157e-09, 8.8257e-10, -2.0258e-10, -1.0097e-10, 2.7803e-09, 1.7657e-09, 1.108e-08,
      -8.8168e-10, -4.421e-10, 4.3155e-11, -2.5191e-09, -1.093e-08, 2.4671e-09, -6.5983e-11, -1.7831e-10, 4.8402e-12,
      -4.6839e-09, -2.8104e-09, -3.6884e-10, 6.4772e-11, -2.966e-12, 0.0, 3.4312e-10, 2.8224e-10, 6.352e-11, 9.8864e-12,
      0.0, 0.0, -2.7517e-10, 2.7096e-10, 8.2544e-13, 0.0, 0.0, 0.0, 5.7069e-11, -1.3266e-11, 0.0, 0.0, 0.0, 0.0,
      -2.1804, 0.0085284, -0.078813, 0.0070382, 0.0018848]
    - [1.6713e-09, 1.6976e-08, 5.4716e-10, 1.5396e-09, 4.7659e-11, 2.5131e-10, 7.6084e-09, -7.1382e-09, 4.3592e-09,
      -2.6084e-09, -1.7601e-10, 5.1789e-10, 3.2475e-09, 9.8733e-09, 7.5835e-09, 2.3804e-09, -8.9413e-10, 2.5931e-12,
      -4.1751e-09, -1.5836e-08, -1.1857e-09, 3.6056e-10, -2.3844e-11, 0.0, 1.2529e-09, 6.0163e-09, 2.4463e-10, 3.6438e-11,
      0.0, 0.0, -1.3069e-09, 2.7558e-10, 1.7365e-12, 0.0, 0.0, 0.0, 3.7443e-11, -4.2803e-11, 0.0, 0.0, 0.0, 0.0,
      0.40231, 0.91561, -0.23652, 0.38316, 0.0047505]
    density_kg_m3:
    - [-2.133e-06, 3.4403e-07, -9.0586e-09, -2.249e-09, 1.3069e-10, -2.0417e-11, 9.2944e-08, 2.0397e-08, 1.4253e-09,
      1.3179e-10, 2.0492e-11, 1.3296e-12, -1.0992e-08, 1.4036e-10, -9.0013e-10, 4.7494e-11, 1.7381e-12, 1.9348e-13,
      1.4159e-10, 2.2784e-09, -1.0231e-10, -1.4398e-12, 9.6253e-14, 0.0, -1.4022e-10, -1.6876e-10, 3.0133e-12, 6.1888e-13,
      0.0, 0.0, 1.7505e-11, 3.0713e-11, 4.8659e-14, 0.0, 0.0, 0.0, -2.6488e-12, -3.2139e-13, 0.0, 0.0, 0.0, 0.0,
      0.2096, -0.040737, 0.048213, -0.0067959, -7.8441e-05]
    - [-1.8257e-07, 3.2149e-07, 5.3844e-08, 8.6555e-09, 9.0027e-10, 8.3833e-11, -4.4628e-07, -4.4609e-07, -1.4609e-08,
      -2.573e-09, -1.8414e-10, 1.962e-11, 2.1434e-07, -2.5987e-09, 5.4088e-10, 3.3587e-11, -5.0093e-11, -2.1253e-12,
      -1.7773e-09, -1.1999e-08, 1.7708e-10, 7.2869e-11, 1.2716e-12, 0.0, 2.8278e-09, 1.4982e-09, -2.1585e-11, -1.9488e-12,
      0.0, 0.0, -1.5134e-10, -1.5595e-10, -3.3949e-13, 0.0, 0.0, 0.0, 6.3766e-11, 8.0959e-12, 0.0, 0.0, 0.0, 0.0,
      -3.6212, -0.48734, -0.64348, 0.02838, -0.0011502]
    - [1.4676e-07, -2.9486e-07, 3.8964e-08, 6.7867e-09, 5.0967e-10, 1.2431e-10, 5.5071e-07, -5.2278e-07, -1.8917e-08,
      -1.1858e-09, -1.9676e-10, 5.1543e-12, 1.9513e-07, -9.9461e-09, 5.2732e-10, 6.5038e-11, -1.3737e-11, -2.0291e-12,
      1.6231e-09, -5.6753e-09, 5.5041e-10, 2.4451e-11, -7.9561e-14, 0.0, 1.5782e-09, 1.3255e-09, -1.8282e-12, -2.1923e-12,
      0.0, 0.0, -3.0848e-11, -2.9059e-11, 1.4671e-14, 0.0, 0.0, 0.0, 4.9322e-11, 6.3352e-12, 0.0, 0.0, 0.0, 0.0,
      -3.3054, -0.64267, -0.28905, 0.040298, -0.00052247]
    - [-6.2109e-09, 4.4858e-08, 1.4055e-08, 5.1957e-09, 7.5455e-10, 3.7736e-10, -5.1377e-09, 2.7284e-08, -4.1583e-08,
      -1.5019e-08, -2.1759e-09, -5.8847e-11, -2.9171e-08, 1.1853e-07, 3.7059e-08, 4.2858e-09, -4.34e-12, -6.3028e-12,
      -2.9342e-08, -5.248e-08, 8.2563e-10, 2.1161e-10, -8.6427e-13, 0.0, 1.0237e-08, -2.722e-09, -1.5471e-10, -8.8518e-12,
      0.0, 0.0, 4.4418e-10, -2.577e-10, -1.4742e-12, 0.0, 0.0, 0.0, 4.0115e-11, 1.3809e-11, 0.0, 0.0, 0.0, 0.0,
      -1.3279, 1.9389, -2.4369, -0.3468, -0.0071464]
    - [7.8694e-09, -2.7264e-08, 1.3183e-08, 1.14e-09, -2.0462e-10, 1.4335e-10, 1.0545e-08, -2.881e-08, 2.1118e-08,
      -2.7399e-09, -1.0579e-09, -4.5261e-11, 1.0897e-08, -5.2252e-08, 2.3004e-08, 2.8474e-09, 4.2817e-11, -4.5418e-12,
      1.6435e-08, -4.2127e-08, 4.2438e-10, 6.5531e-11, -2.5577e-12, 0.0, 8.627e-09, -3.3989e-09, -9.371e-11, -5.2635e-12,
      0.0, 0.0, 7.519e-10, -9.9563e-11, -2.531e-13, 0.0, 0.0, 0.0, 5.152e-11, 9.8163e-12, 0.0, 0.0, 0.0, 0.0, -1.657,
      -2.2038, -2.15, -0.3634, -0.003871]
    cp_J_kgK:
    - [-2.2227e-08, -3.4252e-07, 4.124e-08, -2.7572e-09, -8.1218e-11, 7.9172e-11, -1.4718e-07, 9.444e-08, -1.9937e-08,
      7.5687e-10, 1.007e-11, -2.695e-12, 1.2276e-08, -5.1887e-09, 2.9964e-09, -5.4212e-11, 3.2404e-13, -1.3051e-13,
      1.1168e-09, 2.1321e-09, 2.0144e-10, -1.2323e-11, 9.458e-14, 0.0, -2.4904e-10, -2.5554e-10, -4.9083e-12, -8.5172e-13,
      0.0, 0.0, 2.5841e-10, -3.0203e-11, -1.0121e-13, 0.0, 0.0, 0.0, 1.7128e-12, -2.3721e-12, 0.0, 0.0, 0.0, 0.0,
      -47.965, -4.8653, -0.16952, -0.058073, -0.00051883]
    - [-8.8563e-09, 2.2582e-09, 1.3553e-08, 6.3269e-10, 1.2321e-10, -3.6827e-11, -1.5094e-08, -8.7158e-08, 9.5633e-09,
      -1.2281e-09, -6.0025e-11, -3.4615e-12, -1.9332e-08, 1.364e-08, -4.3797e-10, 3.3277e-10, 2.0087e-11, -4.7727e-13,
      -5.5613e-10, -3.8067e-09, -2.043e-10, -6.9992e-12, 8.3056e-13, 0.0, 1.0301e-09, 4.6088e-10, -1.7905e-12, 7.1955e-14,
      0.0, 0.0, -1.9194e-11, -3.1177e-11, -3.396e-13, 0.0, 0.0, 0.0, 3.3895e-11, 1.9548e-13, 0.0, 0.0, 0.0, 0.0,
      -4.458, -15.286, -1.6266, 0.00010792, 0.0033882]
    - [5.0949e-09, 1.1393e-08, 6.0311e-09, 2.1855e-09, 5.4866e-10, -1.6435e-11, -1.1554e-08, -2.8156e-08, -2.1268e-08,
      -3.3943e-09, -3.9203e-10, -2.5228e-11, 7.3585e-09, 4.0346e-08, 3.6113e-09, 1.2004e-09, 5.2581e-11, -1.661e-12,
      2.7506e-09, -1.3951e-08, -4.7172e-10, -7.4919e-14, 6.8974e-13, 0.0, 1.3986e-09, 1.8959e-09, -4.4198e-11, -2.8152e-13,
      0.0, 0.0, -3.7262e-10, 7.976e-11, -2.2885e-12, 0.0, 0.0, 0.0, -1.2414e-11, 1.2283e-11, 0.0, 0.0, 0.0, 0.0,
      1.227, 1.696, 4.7523, 0.15749, -0.010064]
    - [2.5716e-09, 1.4301e-08, 5.5127e-09, 2.1473e-09, 4.9222e-10, -1.4228e-10, -2.1827e-09, -2.5238e-08, -1.009e-09,
      -5.4967e-09, -4.4191e-10, -5.3915e-11, 3.7691e-09, 1.1776e-08, 1.0633e-08, 2.8153e-09, 1.2604e-10, -1.3607e-12,
      -5.2201e-09, -1.8968e-08, -2.6635e-09, -9.6283e-11, 7.4271e-12, 0.0, 3.6893e-09, 2.5196e-09, -4.2673e-11,
      2.3678e-12, 0.0, 0.0, -3.4133e-10, 6.7994e-11, -4.2447e-12, 0.0, 0.0, 0.0, 7.3558e-11, 7.9226e-12, 0.0, 0.0,
      0.0, 0.0, -0.68949, 0.26034, -2.2509, -0.080735, 0.0048072]
    choice_of_form:
    - [-9.2539e-09, -1.2362e-07, 1.4159e-08, -3.659e-10, -8.1451e-11, 6.41e-12, -4.9473e-08, 3.1213e-08, -7.4115e-09,
      -9.2301e-10, -1.8133e-12, -4.5832e-12, 5.1955e-09, 1.4923e-09, 1.6897e-09, 4.9648e-10, 6.0974e-11, -2.2839e-12,
      -3.8149e-10, -9.2577e-10, -3.2715e-10, -4.1528e-11, 6.2498e-13, 0.0, 1.0629e-10, 5.1443e-10, -1.3333e-11,
      -1.181e-12, 0.0, 0.0, 1.7368e-11, -8.5194e-11, -3.1322e-13, 0.0, 0.0, 0.0, 1.3593e-11, 4.042e-12, 0.0, 0.0,
      0.0, 0.0, -17.485, -1.0264, -0.16739, -0.010218, -0.004803]
    - [4.134e-08, 1.5379e-07, 3.3239e-09, 1.6658e-09, 1.2387e-10, 5.4464e-11, 5.25e-08, -1.0163e-08, -5.1911e-09,
      -2.6552e-09, -4.2506e-10, -5.934e-11, 6.3312e-10, 8.1144e-09, 5.4934e-09, 1.7192e-09, 1.4227e-10, -3.0624e-12,
      -2.8841e-09, -8.8798e-09, -1.8965e-09, -1.2529e-10, 6.4189e-12, 0.0, 1.4996e-09, 2.1093e-09, -1.7488e-11,
      -3.1067e-12, 0.0, 0.0, -2.4781e-10, -1.7838e-10, 4.4124e-13, 0.0, 0.0, 0.0, 3.5007e-11, 2.0522e-12, 0.0, 0.0,
      0.0, 0.0, -0.4306, 0.37231, -0.32812, 0.091902, -0.0015874]
    - [-1.3056e-08, -2.3558e-08, -1.9769e-08, -7.7767e-09, -1.1241e-09, -1.8189e-10, 3.9278e-08, 6.8414e-08, 3.0762e-08,
      1.3497e-08, 2.6225e-09, 3.4958e-10, -3.652e-08, -6.5753e-08, -3.0907e-08, -9.3516e-09, -7.8818e-10, 1.6941e-11,
      1.5638e-08, 4.9007e-08, 1.0803e-08, 7.2803e-10, -3.9879e-11, 0.0, -8.2432e-09, -1.1917e-08, 9.57e-11, 2.1558e-11,
      0.0, 0.0, 1.4049e-09, 9.621e-10, -2.4286e-12, 0.0, 0.0, 0.0, -1.9484e-10, -3.9042e-12, 0.0, 0.0, 0.0, 0.0,
      0.79057, -1.9593, 1.7552, -0.53202, 0.0016369]
    - [-1.1892e-08, 1.0511e-08, 6.02e-09, 2.1245e-09, 2.9691e-10, 5.0802e-11, -3.487e-08, -5.4583e-08, -6.9711e-09,
      -3.365e-09, -7.0329e-10, -9.4368e-11, -4.9058e-08, 4.7235e-09, 8.0723e-09, 2.4428e-09, 2.2255e-10, -4.0182e-12,
      -3.462e-09, -1.3163e-08, -2.5262e-09, -1.9608e-10, 8.9289e-12, 0.0, 2.2197e-09, 2.8511e-09, -1.4674e-11, -4.4959e-12,
      0.0, 0.0, -2.9369e-10, -3.389e-10, 4.2749e-13, 0.0, 0.0, 0.0, 4.4793e-11, -9.0102e-12, 0.0, 0.0, 0.0, 0.0,
      -0.16829, 0.47255, -0.53908, 0.10279, -0.00058052]
    - [-9.0568e-09, -2.8596e-08, 3.024e-09, 1.5951e-09, 2.0771e-10, 8.1624e-11, 7.1155e-08, 1.1295e-08, -5.1303e-09,
      -2.4595e-09, -5.992e-10, -5.8616e-11, -1.079e-08, 9.275e-09, 6.1769e-09, 2.0384e-09, 1.2881e-10, -4.6888e-12,
      -3.2326e-09, -9.6225e-09, -2.3152e-09, -1.7397e-10, 7.8571e-12, 0.0, 1.7467e-09, 2.3379e-09, 2.9317e-11, -1.6409e-12,
      0.0, 0.0, -2.6782e-10, -2.6096e-10, -2.5295e-13, 0.0, 0.0, 0.0, 3.9695e-11, 1.3841e-11, 0.0, 0.0, 0.0, 0.0,
      0.57266, 0.83157, -0.5435, 0.12835, -0.0020495]
    - [9.5967e-10, -1.2181e-09, 5.5825e-09, -2.7021e-09, -4.6654e-10, -1.0736e-10, 6.3615e-09, -3.8605e-09, 7.6833e-09,
      2.9632e-10, 6.6727e-11, 9.7071e-11, -7.7714e-11, 3.7439e-09, 8.3724e-09, -3.6084e-09, -6.6474e-10, -1.164e-11,
      2.5108e-09, -1.176e-08, 1.2918e-08, 1.4271e-09, -3.3098e-13, 0.0, 1.5214e-09, -1.4517e-08, -3.5271e-10, -6.3626e-12,
      0.0, 0.0, 2.6713e-09, -1.2937e-09, -2.0603e-11, 0.0, 0.0, 0.0, 2.375e-10, 1.5377e-12, 0.0, 0.0, 0.0, 0.0,
      -0.64262, -1.82, -0.97925, -1.363, -0.045779]
    - [2.623e-09, -2.2229e-09, 9.9524e-10, 7.6938e-10, -2.6139e-10, 2.4098e-10, -8.742e-09, 1.7728e-08, 7.4912e-09,
      2.0224e-10, -7.6464e-10, -1.293e-11, 3.6399e-09, -1.968e-08, 5.8278e-09, 1.6258e-09, 1.6778e-10, -8.8019e-13,
      3.8532e-09, -9.1741e-09, -1.4124e-09, -3.4011e-10, -8.1337e-12, 0.0, 1.5172e-09, 1.1631e-09, 5.9858e-11, -2.057e-12,
      0.0, 0.0, 1.087e-10, -7.3315e-10, 1.7767e-12, 0.0, 0.0, 0.0, 9.3511e-11, 2.0344e-11, 0.0, 0.0, 0.0, 0.0, -0.32519,
      -0.5229, -1.126, -0.04981, -0.038942]
    lack_of_fit:
    - [-4.0231e-08, 3.2192e-07, -6.5733e-08, 3.3075e-08, -6.9586e-09, 3.3602e-09, 1.6727e-07, -2.3336e-07, 4.3269e-08,
      -3.5456e-08, -4.6296e-09, -1.068e-09, -4.6697e-08, 2.3267e-07, 3.3657e-08, -3.538e-09, 2.371e-09, -5.0145e-11,
      -3.4896e-08, -6.1568e-08, 3.5623e-08, -2.6202e-09, -1.4164e-10, 0.0, 1.7132e-08, -1.5018e-08, 4.481e-10, -1.8273e-10,
      0.0, 0.0, 7.6794e-09, 2.2916e-10, 1.997e-11, 0.0, 0.0, 0.0, 2.7146e-10, 4.4641e-11, 0.0, 0.0, 0.0, 0.0, 16.537,
      0.53, -5.781, -3.2758, -0.073359]
    - [4.1477e-09, -2.8009e-09, -3.7785e-09, -2.7768e-10, 4.2553e-10, -1.0535e-09, 1.1308e-08, 3.1848e-09, -3.0103e-10,
      -1.1914e-09, 2.1307e-09, 5.1449e-10, 1.8923e-09, -1.0428e-08, -6.5733e-09, 1.1759e-09, -1.0148e-09, 1.8821e-11,
      -1.3971e-09, 2.2537e-08, -1.2503e-08, 1.287e-09, 3.4464e-11, 0.0, -1.8447e-09, 7.7404e-09, -1.7478e-10, 6.5224e-11,
      0.0, 0.0, -1.7305e-09, 5.0648e-11, -6.7405e-12, 0.0, 0.0, 0.0, 9.1608e-11, 5.3944e-12, 0.0, 0.0, 0.0, 0.0,
      1.2101, -0.11653, 1.9125, 1.0444, 0.0016602]
digest: sha256:2c212d3468d589abeb9ca38c86732472d99de07a88afc96f0d9cbde7cd9053e4
