# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-undecene
model: joint
version: 2
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 11, adjusted to this liquid''s own data.']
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
  B: [47.05809917355373, -24.96719008264463, 2.4836363636363634]
  zero_T: 303.15
  zero_p: 0.1
coefficients:
  v:
    unit: m3/kg
    values:
    - [0.0013894798125215822, -0.000135445913549882, -3.251784854217484e-06, 5.307168953935502e-07, -4.823295842580402e-08,
      2.5856462789197104e-09]
    - [4.127142295004815e-05, -1.2344848403465581e-05, 1.2202713229584716e-07, -2.734677233822114e-08, -4.59574332332357e-09,
      -1.0627118615297615e-09]
    - [1.0834271562890522e-06, -8.132841730781e-07, 1.0917305209101975e-07, -2.4997005075237943e-09, 2.5147003152656162e-09,
      -4.6850716877723123e-11]
    - [7.520925722323146e-08, -4.881649286246009e-07, 4.334886439564222e-08, -2.4871338343993077e-09, -1.393025946643187e-10,
      0.0]
    - [-5.6142964450908735e-08, 3.871984148497941e-08, 4.6191343633099126e-10, -1.7412015115123098e-10, 0.0, 0.0]
    - [-1.173051598109654e-08, -4.321625046529703e-10, 1.8598397888707484e-11, 0.0, 0.0, 0.0]
    - [-5.972600755743066e-10, 6.786119336901023e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2376.0775924879463, 270.80146632724677, 13.883311786958732, 3.167939109399518, 0.04224935476982993]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1236.93761006, density_kg_m3: 742.869379339, cp_J_kgK: 2151.24886598,
  cv_J_kgK: 1767.87035112, alpha_p_1_K: 0.00100289952425, kappa_T_1_MPa: 0.00107061221757, kappa_S_1_MPa: 0.000879816197428,
  h_J_kg: -1.18717480291e-11, s_J_kgK: 5.68434188608e-14}
- {T_K: 433.15, p_MPa: 0.1, speed_of_sound_m_s: 782.843912723, density_kg_m3: 639.558519065, cp_J_kgK: 2678.76248154,
  cv_J_kgK: 2289.05620746, alpha_p_1_K: 0.00131072998889, kappa_T_1_MPa: 0.00298570643903, kappa_S_1_MPa: 0.00255134596852,
  h_J_kg: 312508.85613, s_J_kgK: 852.219310104}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1307.01232084, density_kg_m3: 737.065342227, cp_J_kgK: 2353.19604847,
  cv_J_kgK: 2017.12775291, alpha_p_1_K: 0.000789558004174, kappa_T_1_MPa: 0.000926529714421, kappa_S_1_MPa: 0.000794208711197,
  h_J_kg: 193299.327217, s_J_kgK: 375.179518067}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1676.77337334, density_kg_m3: 798.50453454, cp_J_kgK: 2056.07838952,
  cv_J_kgK: 1779.90279829, alpha_p_1_K: 0.000611802408467, kappa_T_1_MPa: 0.000514537767766, kappa_S_1_MPa: 0.00044542426852,
  h_J_kg: 99145.0436705, s_J_kgK: -99.049389367}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1384.56184337, density_kg_m3: 735.274069791, cp_J_kgK: 2734.38236256,
  cv_J_kgK: 2482.21347306, alpha_p_1_K: 0.00057839468365, kappa_T_1_MPa: 0.000781530888533, kappa_S_1_MPa: 0.00070945692442,
  h_J_kg: 405865.717333, s_J_kgK: 736.192942128}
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
    - [3.6917e-07, 9.9174e-07, -6.0865e-08, -5.5097e-09, 8.9206e-10, -1.9924e-11, 5.0025e-07, -4.7925e-08, -5.864e-09,
      -4.5816e-10, -9.2195e-11, 6.3876e-13, 2.2999e-08, 4.759e-09, -1.0453e-09, 3.7059e-10, -5.8063e-13, -6.3936e-15,
      2.0544e-09, 5.4889e-09, -1.9021e-10, 7.933e-12, 2.3782e-13, 0.0, 7.0265e-10, -2.8608e-10, 4.0373e-12, 8.949e-13,
      0.0, 0.0, 1.4176e-10, 1.0839e-10, 1.2354e-13, 0.0, 0.0, 0.0, 6.3086e-12, 1.1686e-12, 0.0, 0.0, 0.0, 0.0, -0.24932,
      -0.28063, -0.020768, -0.037394, -0.001141]
    - [4.2862e-08, -2.937e-08, 1.0883e-07, -1.4245e-08, 2.763e-09, -6.1278e-11, -7.7399e-08, 3.169e-08, 1.546e-08,
      8.0942e-10, 1.7179e-10, -1.3963e-11, -3.3143e-08, 2.6707e-09, 1.9261e-09, -9.9583e-11, 1.9474e-11, -1.2067e-12,
      -5.6735e-09, -7.607e-11, 3.6301e-10, -2.7826e-11, -4.8306e-13, 0.0, -5.8783e-10, -3.1165e-10, 1.0196e-11,
      -2.773e-13, 0.0, 0.0, -1.1941e-10, 1.1133e-11, 2.6266e-13, 0.0, 0.0, 0.0, -1.2068e-11, -4.2006e-12, 0.0, 0.0,
      0.0, 0.0, 0.29979, 0.34797, 0.091259, 0.021834, 0.0016365]
    - [-3.4306e-08, 4.1076e-08, -4.3546e-08, 4.4975e-10, -2.1452e-09, -1.5033e-10, 3.247e-09, -1.1447e-07, 1.1088e-08,
      -3.8569e-10, -4.2129e-11, -4.9869e-12, -2.6867e-08, -1.9292e-08, -1.5232e-10, 9.4864e-11, 1.8152e-11, 4.4916e-13,
      -5.5781e-09, 3.1415e-10, -9.4818e-12, 7.614e-12, 8.1744e-13, 0.0, -5.8764e-10, -1.0119e-09, -1.0135e-11, -6.6896e-13,
      0.0, 0.0, -4.4469e-12, -4.9684e-11, -6.2759e-13, 0.0, 0.0, 0.0, -1.4707e-11, -5.495e-12, 0.0, 0.0, 0.0, 0.0,
      0.11039, 0.095232, 0.079551, -0.026335, 0.00023734]
    - [-4.73e-09, -1.612e-08, -1.095e-08, -4.112e-09, -1.3473e-09, -1.7781e-10, 3.1399e-08, 7.3369e-08, 3.0826e-08,
      3.1297e-09, -6.0771e-11, -2.4672e-10, -1.08e-08, -4.0926e-08, -2.9872e-09, -4.3404e-11, 4.9802e-10, -2.3089e-12,
      -5.3132e-09, 1.1774e-08, 1.7367e-09, -1.6365e-10, 6.6219e-12, 0.0, -2.7568e-09, -3.4477e-09, -1.5613e-10,
      -2.5401e-11, 0.0, 0.0, 4.0664e-10, -4.9839e-10, -8.7281e-13, 0.0, 0.0, 0.0, -1.0214e-10, 2.5104e-11, 0.0,
      0.0, 0.0, 0.0, 0.60274, -0.26992, 0.48845, -0.18742, -0.0017975]
    - [-6.1273e-09, -1.0861e-08, -3.1372e-09, -7.3482e-10, -9.6893e-10, -3.222e-10, -6.4119e-09, -1.2811e-08, -3.613e-09,
      8.1632e-10, -1.7823e-10, -3.4383e-10, -5.0672e-09, -3.6423e-09, -1.1163e-08, -9.1239e-10, 6.7588e-10, -1.4114e-12,
      1.1766e-08, 1.3675e-08, 1.8391e-09, -2.4228e-10, 9.8685e-12, 0.0, -1.8353e-09, -3.6732e-09, -2.1789e-10, -3.039e-11,
      0.0, 0.0, 9.3233e-10, -4.2032e-10, -1.0337e-12, 0.0, 0.0, 0.0, -7.4153e-11, 3.2946e-11, 0.0, 0.0, 0.0, 0.0,
      0.13963, -0.88671, 0.40918, -0.32127, -0.0026918]
    - [-3.2113e-10, 1.563e-08, 6.4949e-09, 2.2849e-08, 3.7122e-09, 9.0248e-10, 8.8445e-10, 5.7373e-09, 2.6476e-09,
      3.282e-09, -2.7333e-10, -3.6445e-11, 2.9718e-09, -1.9181e-08, 5.2006e-10, -4.3607e-10, -3.6182e-11, 7.7499e-14,
      -2.4116e-09, -6.9918e-10, -4.1649e-10, 4.4681e-11, 3.2532e-12, 0.0, -1.3009e-10, -7.3863e-11, -1.877e-11,
      1.9e-12, 0.0, 0.0, 5.305e-11, 4.1793e-12, -5.1024e-13, 0.0, 0.0, 0.0, 5.8124e-11, -9.0794e-13, 0.0, 0.0, 0.0,
      0.0, -0.24187, -0.0059887, -0.029953, -0.0072903, -0.0022268]
    - [1.6468e-09, 2.0308e-08, -1.0058e-09, 6.7366e-09, 1.6515e-09, 4.8879e-10, 1.064e-08, -6.8988e-09, 4.4152e-09,
      1.2586e-09, 2.945e-10, 2.6969e-11, 1.246e-09, 7.6333e-09, -6.0167e-10, 8.437e-11, 7.6142e-11, -3.6109e-12,
      2.0516e-10, 3.4862e-10, 8.2214e-10, -6.5542e-11, -2.1589e-13, 0.0, -6.5071e-11, -4.3275e-10, 3.8508e-11, -4.1076e-12,
      0.0, 0.0, -6.9371e-11, -6.0004e-11, 2.3262e-14, 0.0, 0.0, 0.0, -1.614e-10, -2.9501e-12, 0.0, 0.0, 0.0, 0.0,
      1.1772, 0.03557, 0.11374, -0.035056, 0.0057679]
    - [-8.1708e-09, 3.7192e-08, -1.1883e-09, 1.0897e-08, 3.0973e-09, 4.9823e-10, 2.5981e-08, -1.7432e-08, 3.5882e-08,
      8.3185e-09, 1.1182e-09, -3.5765e-11, -5.2624e-09, 1.571e-08, 6.8608e-10, -4.7292e-10, 1.6635e-10, 4.3128e-12,
      -1.6631e-09, -3.0978e-09, -3.2878e-10, -2.7359e-10, -1.0447e-11, 0.0, 1.03e-09, -3.0965e-09, 6.0905e-11, 3.7457e-12,
      0.0, 0.0, 1.1091e-09, 9.6064e-10, 4.778e-12, 0.0, 0.0, 0.0, -3.4067e-11, 6.6192e-13, 0.0, 0.0, 0.0, 0.0, -0.23179,
      -0.39602, -0.17525, -0.31742, 0.0052477]
    density_kg_m3:
    - [-1.5452e-06, 2.3951e-08, -5.0907e-08, -7.8201e-09, -6.1465e-10, -6.6624e-11, 4.2456e-07, 3.1808e-07, 1.0683e-08,
      1.588e-09, 1.0441e-10, -1.3059e-11, -1.4816e-07, 4.6837e-09, -8.5432e-11, 9.8465e-11, 2.742e-11, 1.5963e-12,
      1.3712e-09, 8.7662e-09, -2.6246e-10, -3.9038e-11, -6.0494e-13, 0.0, -2.0782e-09, -1.4057e-09, 1.7886e-11,
      1.8824e-12, 0.0, 0.0, 6.6106e-11, 1.3516e-10, 2.1019e-13, 0.0, 0.0, 0.0, -4.3054e-11, -5.3227e-12, 0.0, 0.0,
      0.0, 0.0, 2.5745, 0.36107, 0.40986, -0.027921, 0.00041952]
    - [1.5434e-06, -4.9962e-07, -4.1138e-08, -6.2143e-09, -9.1736e-10, -5.2933e-11, 3.0172e-07, 3.5512e-07, 1.069e-08,
      1.637e-09, 1.0783e-10, -1.6549e-11, -1.635e-07, 3.7575e-09, 1.0246e-09, 2.029e-11, 3.1793e-11, 1.608e-12,
      6.6958e-10, 6.4133e-09, -1.5729e-10, -4.5916e-11, -8.3148e-13, 0.0, -2.4046e-09, -1.4067e-09, 1.5356e-11,
      1.3079e-12, 0.0, 0.0, 3.3411e-11, 9.8599e-11, 1.6995e-13, 0.0, 0.0, 0.0, -4.7705e-11, -5.9243e-12, 0.0, 0.0,
      0.0, 0.0, 2.7799, 0.499, 0.41629, -0.022663, 0.00069466]
    - [1.7805e-07, -2.9905e-07, 4.4065e-08, 6.9853e-09, 6.753e-10, 1.2448e-10, 4.9367e-07, -5.0412e-07, -1.7603e-08,
      -1.1338e-09, -1.9695e-10, 3.9302e-12, 1.8638e-07, -5.4061e-09, 8.8085e-10, 7.4729e-11, -6.977e-12, -2.0502e-12,
      2.158e-09, -3.2219e-09, 6.1923e-10, 1.2556e-11, -2.7646e-13, 0.0, 1.9398e-09, 1.6654e-09, -1.8727e-12, -2.2872e-12,
      0.0, 0.0, 4.1866e-11, -6.4961e-12, 7.3091e-14, 0.0, 0.0, 0.0, 4.6303e-11, 5.3132e-12, 0.0, 0.0, 0.0, 0.0,
      -3.1007, -0.58134, -0.23012, 0.042772, -0.00031183]
    - [1.3066e-09, 4.6547e-08, 1.5206e-08, 5.2006e-09, 1.3116e-09, 3.8628e-10, -8.5314e-09, 2.2233e-08, -4.735e-08,
      -1.5592e-08, -2.1546e-09, -5.7969e-11, -1.5667e-08, 1.2104e-07, 3.7038e-08, 4.2181e-09, 2.2439e-11, -7.0933e-12,
      -3.0565e-08, -4.6921e-08, 1.0913e-09, 1.722e-10, -1.4216e-12, 0.0, 8.0799e-09, -2.5363e-09, -1.6059e-10, -9.9512e-12,
      0.0, 0.0, 2.9808e-10, -2.9094e-10, -1.1238e-12, 0.0, 0.0, 0.0, 3.7197e-11, 1.2513e-11, 0.0, 0.0, 0.0, 0.0,
      -0.8901, 1.8776, -2.3034, -0.35277, -0.0057324]
    - [-1.3313e-09, 5.5819e-09, -1.9774e-08, -2.137e-09, -8.7305e-11, -8.4856e-11, -1.1057e-08, 9.8769e-08, -8.7889e-09,
      2.4271e-09, 6.4557e-10, 2.0718e-11, 2.5836e-08, 1.9533e-08, -1.2586e-08, -1.577e-09, 6.2825e-12, 1.801e-12,
      -6.6393e-09, 2.1856e-08, -2.0386e-10, -6.5558e-11, 9.8858e-13, 0.0, -4.5399e-09, 1.2671e-09, 5.1569e-11, 2.63e-12,
      0.0, 0.0, -4.0178e-10, 1.8104e-11, 4.6508e-13, 0.0, 0.0, 0.0, -3.6267e-11, -7.8837e-12, 0.0, 0.0, 0.0, 0.0,
      1.8795, 1.5744, 1.2586, 0.17564, 0.0036448]
    - [-4.5339e-09, 2.1268e-08, -4.9554e-09, 1.0291e-10, 1.8303e-10, -1.2562e-10, -2.6545e-09, -2.9405e-08, -1.9629e-08,
      3.9222e-09, 9.845e-10, 3.6281e-11, -2.0828e-08, 3.8013e-08, -2.1704e-08, -2.697e-09, -8.6232e-12, 3.1206e-12,
      -8.6294e-09, 3.4361e-08, -6.4674e-11, -8.7548e-11, 1.689e-12, 0.0, -6.4074e-09, 2.7487e-09, 8.8433e-11, 2.6218e-12,
      0.0, 0.0, -5.8943e-10, -1.5625e-11, 5.7371e-13, 0.0, 0.0, 0.0, -3.8455e-11, -9.2989e-12, 0.0, 0.0, 0.0, 0.0,
      0.85664, 2.105, 1.9282, 0.30956, 0.0047104]
    cp_J_kgK:
    - [-8.5435e-08, -3.3493e-07, 4.42e-08, -3.0712e-09, 1.2149e-10, 8.5521e-11, -1.6273e-07, 9.3895e-08, -2.0594e-08,
      1.1047e-09, -3.6646e-11, -5.621e-12, 1.3971e-08, -4.003e-10, 3.6312e-09, -1.1108e-10, -5.2943e-12, 5.4025e-14,
      2.7214e-09, 2.9034e-09, 2.0992e-10, -1.6055e-11, 4.4226e-13, 0.0, 1.0826e-10, -2.2568e-10, -1.8767e-12, -7.9765e-13,
      0.0, 0.0, 3.0066e-10, -2.6141e-11, -1.7994e-13, 0.0, 0.0, 0.0, 9.7361e-12, -2.3649e-12, 0.0, 0.0, 0.0, 0.0,
      -43.839, -5.0058, -0.097801, -0.041681, -0.0001052]
    - [1.3655e-08, -8.9764e-09, -1.4534e-08, -1.6399e-10, -3.1178e-11, 1.9338e-11, 3.316e-08, 8.0328e-08, -1.2787e-08,
      2.7556e-10, -2.6654e-11, -4.2218e-12, 2.4768e-08, -1.0264e-08, 2.8011e-09, -8.3967e-11, -1.2371e-11, 1.7832e-13,
      -1.1542e-10, -3.1695e-10, 6.4884e-11, 5.1055e-12, 6.5302e-14, 0.0, -5.4821e-10, -5.6288e-10, 1.2468e-12, 2.0298e-13,
      0.0, 0.0, -2.4413e-11, 2.5063e-11, 1.5356e-13, 0.0, 0.0, 0.0, -2.9696e-11, 7.3393e-13, 0.0, 0.0, 0.0, 0.0,
      4.518, 15.097, 1.5887, -0.010588, -0.0028557]
    - [6.1075e-09, 7.6376e-09, 4.9314e-09, 2.1739e-09, 3.9222e-10, 8.036e-11, -1.2127e-08, -3.0197e-08, -2.1627e-08,
      -1.3268e-09, -1.2708e-10, 6.2851e-13, 1.2117e-08, 3.1991e-08, -4.8505e-10, 2.4815e-10, 6.812e-12, -4.2176e-13,
      5.816e-09, -7.2303e-09, 3.735e-10, 2.5865e-11, -1.7407e-12, 0.0, 1.0436e-10, 1.1265e-09, -3.8026e-11, -1.892e-12,
      0.0, 0.0, -3.1143e-10, 5.6658e-11, -1.1583e-12, 0.0, 0.0, 0.0, -4.1532e-11, 7.3316e-12, 0.0, 0.0, 0.0, 0.0,
      1.5335, 1.7779, 5.152, 0.18473, -0.010788]
    choice_of_form:
    - [-1.4627e-07, -3.5877e-07, -1.2085e-09, -4.3075e-10, -3.9819e-11, -3.0102e-11, -1.6614e-07, 1.9691e-09, 1.7822e-09,
      4.6169e-10, 3.738e-12, 1.6771e-12, -1.549e-09, 8.1797e-09, -6.1085e-10, -1.7286e-10, -1.4109e-11, 4.3264e-13,
      9.9089e-10, 6.8062e-10, 1.4786e-10, 6.5822e-12, -6.0857e-13, 0.0, -1.3947e-10, -1.833e-10, -2.1691e-12, 5.9291e-14,
      0.0, 0.0, 3.6031e-11, 2.1333e-11, 1.6802e-13, 0.0, 0.0, 0.0, -7.8058e-12, 1.4813e-12, 0.0, 0.0, 0.0, 0.0,
      1.3719, -0.067516, 0.029599, -0.0066279, 6.7778e-05]
    - [-2.915e-08, -8.7612e-08, 5.5e-09, 6.0062e-10, 1.5919e-10, 3.4041e-11, -4.0518e-08, 1.5519e-08, -3.7827e-09,
      -1.1191e-09, -2.4761e-10, -1.6623e-11, 2.4573e-09, 3.37e-09, 3.2452e-09, 8.2701e-10, 7.5272e-11, -2.7608e-12,
      -1.3709e-09, -3.928e-09, -7.3731e-10, -6.0353e-11, 3.6545e-12, 0.0, 6.8118e-10, 7.9469e-10, -2.3519e-11, -2.8382e-12,
      0.0, 0.0, -2.546e-11, -9.0675e-11, -2.0788e-13, 0.0, 0.0, 0.0, 2.3899e-11, 1.9595e-12, 0.0, 0.0, 0.0, 0.0,
      -9.5668, -0.28455, -0.23346, 0.019728, -0.0041245]
    - [-3.3768e-08, 2.9287e-08, 4.7257e-09, 1.1307e-09, 1.6135e-10, 3.2858e-12, -7.8078e-08, -1.9046e-07, -4.3086e-09,
      -7.3216e-10, -5.12e-11, -4.9724e-12, -7.031e-08, -3.1694e-08, 3.1324e-10, 1.6723e-10, 2.098e-11, -1.7438e-12,
      -1.9037e-09, -9.9894e-10, -1.4978e-10, -2.2803e-11, 1.2261e-12, 0.0, 2.0958e-10, 5.298e-10, -4.2183e-12, -3.407e-13,
      0.0, 0.0, -4.6143e-11, -3.3619e-11, 7.2435e-13, 0.0, 0.0, 0.0, 2.6361e-12, 8.6707e-13, 0.0, 0.0, 0.0, 0.0,
      -0.29418, 0.21357, -0.019559, 0.026929, -0.0022644]
    - [1.808e-08, 6.2922e-08, 2.3861e-08, 8.8369e-09, 1.2754e-09, 3.4385e-10, -3.9978e-08, -1.1961e-07, -3.5935e-08,
      -1.5287e-08, -2.7415e-09, -2.484e-10, 3.3393e-08, 9.5468e-08, 3.3519e-08, 8.8109e-09, 6.1987e-10, -1.2386e-11,
      -2.0297e-08, -4.7312e-08, -9.491e-09, -6.3504e-10, 2.9459e-11, 0.0, 8.0588e-09, 9.6211e-09, -1.3684e-10, -2.2245e-11,
      0.0, 0.0, -1.0107e-09, -9.1102e-10, 3.7566e-12, 0.0, 0.0, 0.0, 1.8215e-10, 6.5333e-12, 0.0, 0.0, 0.0, 0.0,
      -0.95567, 1.3987, -1.9707, 0.41179, -0.0011122]
    - [-8.9771e-09, 3.0142e-08, -9.7494e-09, -3.4853e-09, -6.9745e-10, -8.9788e-11, 6.7022e-09, -6.7518e-08, 1.4868e-08,
      5.7054e-09, 1.3658e-09, 1.4369e-10, 2.424e-09, 4.3918e-08, -1.4143e-08, -4.3745e-09, -3.4015e-10, 7.6546e-12,
      8.3943e-09, 1.914e-08, 5.6516e-09, 4.2058e-10, -1.6082e-11, 0.0, -3.347e-09, -5.5667e-09, -3.8948e-11, 1.6511e-12,
      0.0, 0.0, 6.4262e-10, 4.991e-10, -1.434e-12, 0.0, 0.0, 0.0, -1.1631e-10, -1.8295e-11, 0.0, 0.0, 0.0, 0.0,
      -0.22118, -0.77117, 0.79025, -0.30819, 0.015293]
    - [1.8132e-09, 1.9066e-10, 5.0774e-09, -2.9967e-09, -3.8521e-10, 4.9495e-12, -1.0416e-09, 1.367e-08, 4.5357e-09,
      7.6786e-11, 2.0295e-10, 1.639e-10, -2.6747e-09, 5.9133e-09, 6.8987e-09, -4.6985e-09, -7.6449e-10, -1.575e-11,
      -1.1054e-09, -5.617e-09, 1.4095e-08, 1.4238e-09, -3.5702e-12, 0.0, -2.3321e-10, -1.5028e-08, -3.5446e-10,
      -6.2988e-12, 0.0, 0.0, 2.4929e-09, -9.9487e-10, -1.9425e-11, 0.0, 0.0, 0.0, 1.1024e-10, 1.2345e-12, 0.0, 0.0,
      0.0, 0.0, -0.69124, -1.5199, -1.2232, -1.4472, -0.038323]
    lack_of_fit:
    - [-2.7387e-08, -7.0562e-08, 1.1297e-08, 1.442e-08, -1.0865e-08, 2.7698e-09, -7.1271e-08, -2.8189e-07, 9.4592e-09,
      -5.7733e-08, -3.8543e-09, -9.784e-10, -8.6375e-09, 2.5612e-09, 6.3766e-08, -1.6109e-09, 2.5345e-09, -4.8157e-11,
      2.4894e-08, -1.4791e-07, 3.797e-08, -2.5534e-09, -1.3778e-10, 0.0, 1.3294e-09, -1.4638e-08, 4.2941e-10, -1.758e-10,
      0.0, 0.0, 3.9084e-09, -1.0429e-09, 1.9249e-11, 0.0, 0.0, 0.0, 1.2459e-10, 4.495e-11, 0.0, 0.0, 0.0, 0.0, 0.47737,
      -2.4411, -5.3043, -3.1703, -0.072879]
    - [-3.6765e-08, -3.3755e-08, -1.628e-08, 1.1621e-09, 2.0324e-09, -1.0797e-09, -1.667e-08, -6.2726e-08, 1.327e-08,
      1.0235e-08, 2.0951e-09, 6.1899e-10, -3.2851e-08, -3.3827e-08, -3.0629e-08, 5.2903e-10, -1.3115e-09, 2.3445e-11,
      -2.7536e-09, 4.4734e-08, -1.7473e-08, 1.5696e-09, 4.7608e-11, 0.0, -5.0944e-09, 1.0518e-08, -2.5261e-10, 8.2089e-11,
      0.0, 0.0, -1.2302e-09, 5.2591e-10, -8.5854e-12, 0.0, 0.0, 0.0, 8.2577e-11, 1.1801e-12, 0.0, 0.0, 0.0, 0.0,
      1.058, 1.1586, 2.2444, 1.3549, 0.0085391]
digest: sha256:1bc035b56340943ecec4a7e11a01b342656b671549930c6fb6d44cdb4b962342
