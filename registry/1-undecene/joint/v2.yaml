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
  by_column:
    speed_of_sound_m_s:
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [411.48333333333335, 0.1]
      - [416.9, 12.5875]
      - [433.15, 12.5875]
    kappa_S_1_MPa:
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [411.48333333333335, 0.1]
      - [416.9, 12.5875]
      - [433.15, 12.5875]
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
    - [0.0013894803215264648, -0.00013544533819027384, -3.252152120636092e-06, 5.307372484593026e-07, -4.822798832398207e-08,
      2.587069893267261e-09]
    - [4.1272268572240084e-05, -1.2343727978502893e-05, 1.2151863291046092e-07, -2.734686198111637e-08, -4.59503237043765e-09,
      -1.0635574283913685e-09]
    - [1.0840778680287778e-06, -8.131396612164716e-07, 1.0919007485563801e-07, -2.5054288958542987e-09, 2.5143292259309096e-09,
      -4.6838598338273555e-11]
    - [7.513003920675409e-08, -4.881150964639403e-07, 4.3337417883082885e-08, -2.4857110563912156e-09, -1.3932512901205504e-10,
      0.0]
    - [-5.616615500882014e-08, 3.872658117285429e-08, 4.6153591529465754e-10, -1.7401688769684347e-10, 0.0, 0.0]
    - [-1.173732218780464e-08, -4.312702353788683e-10, 1.8587855972616558e-11, 0.0, 0.0, 0.0]
    - [-5.976164456812418e-10, 6.776375056461493e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2376.2880615296467, 271.17261117967956, 13.941998202190145, 3.172693493937461, 0.042473198105217526]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1236.93712309, density_kg_m3: 742.86927553, cp_J_kgK: 2151.14994706,
  cv_J_kgK: 1767.7847229, alpha_p_1_K: 0.00100288376545, kappa_T_1_MPa: 0.00107061583726, kappa_S_1_MPa: 0.000879817013129,
  h_J_kg: 1.18717480291e-11, s_J_kgK: -5.68434188608e-14}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.558657481, cp_J_kgK: 2679.38793461, cv_J_kgK: 2289.68355778, alpha_p_1_K: 0.00131070232512,
  kappa_T_1_MPa: 0.0029855942989, h_J_kg: 312533.823558, s_J_kgK: 852.280375566}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1307.01096424, density_kg_m3: 737.065196876, cp_J_kgK: 2353.34382449,
  cv_J_kgK: 2017.25900463, alpha_p_1_K: 0.000789577338188, kappa_T_1_MPa: 0.000926529716842, kappa_S_1_MPa: 0.000794210516501,
  h_J_kg: 193299.856206, s_J_kgK: 375.18037696}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1676.77343637, density_kg_m3: 798.504499847, cp_J_kgK: 2055.95238487,
  cv_J_kgK: 1779.7956951, alpha_p_1_K: 0.000611781109563, kappa_T_1_MPa: 0.000514537180085, kappa_S_1_MPa: 0.000445424254386,
  h_J_kg: 99145.7450031, s_J_kgK: -99.047101391}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1384.55874845, density_kg_m3: 735.272307445, cp_J_kgK: 2735.0460276,
  cv_J_kgK: 2482.84163759, alpha_p_1_K: 0.000578433694454, kappa_T_1_MPa: 0.000781528164819, kappa_S_1_MPa: 0.000709461796613,
  h_J_kg: 405889.614642, s_J_kgK: 736.250966588}
statistics: {}
checks: {withheld_density_kg_m3_pct: 0.02754, withheld_speed_of_sound_m_s_pct: 0.1451, withheld_cp_J_kgK_pct: 0.5237}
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
  bias_pct: -0.000456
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
  bias_pct: 7.606e-06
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: -0.000456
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
  bias_pct: 7.606e-06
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
  bias_pct: 1.232
  scatter_pct: 0.6569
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
  bias_pct: 7.606e-06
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
  bias_pct: -0.000456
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
  bias_pct: 7.606e-06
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
  bias_pct: 1.232
  scatter_pct: 0.6569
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
  bias_pct: -0.000456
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
  bias_pct: 7.606e-06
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: 7.606e-06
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
  bias_pct: -0.000456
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
  bias_pct: 7.606e-06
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: 7.606e-06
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
  bias_pct: -0.000456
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
  bias_pct: 7.606e-06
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
  bias_pct: 1.232
  scatter_pct: 0.6569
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
  bias_pct: 7.606e-06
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
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on:
- {ref: 1-alkenes/joint@2, digest: 'sha256:b55b566454aae20fae428435b485b104d2236c66f9407ed704d740a1e3ea7a56'}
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
    - [4.5359e-07, 9.2042e-07, 1.0602e-07, -2.5626e-08, 4.875e-09, -9.9564e-11, 4.1099e-07, 1.0655e-07, 6.0965e-09,
      -9.5092e-10, 5.9683e-11, -2.4171e-11, 4.6535e-09, 1.4923e-08, 8.3383e-10, 1.7015e-10, 4.2483e-11, -1.4401e-12,
      -1.8432e-09, 6.5842e-09, 3.518e-10, -3.2532e-11, 1.4357e-13, 0.0, 1.1774e-10, -1.3352e-10, 8.56e-12, -7.7557e-13,
      0.0, 0.0, 5.7395e-11, 1.1138e-10, 4.2752e-13, 0.0, 0.0, 0.0, 3.0257e-13, 4.2826e-14, 0.0, 0.0, 0.0, 0.0, 0.088955,
      0.059623, 0.085901, -0.0084687, 0.00039207]
    - [1.714e-07, -2.6204e-07, 5.8535e-07, -6.3638e-08, 1.4314e-08, 1.0505e-10, -4.9616e-07, 9.5604e-08, 6.9906e-08,
      4.386e-10, 4.7675e-10, -8.7043e-11, -1.7884e-07, 3.4851e-08, 6.5756e-09, -1.0462e-09, 1.2438e-10, -5.3419e-12,
      -2.1685e-08, -5.1739e-10, 1.5851e-09, -1.4377e-10, 1.6748e-12, 0.0, -2.7556e-09, -1.1221e-09, 1.9715e-11,
      -5.1814e-12, 0.0, 0.0, -5.4471e-10, -9.4042e-11, 8.6104e-13, 0.0, 0.0, 0.0, -4.7781e-11, -9.1882e-12, 0.0,
      0.0, 0.0, 0.0, 1.5834, 1.6641, 0.45184, 0.11335, 0.0066805]
    - [-1.7541e-07, 2.4671e-07, -2.339e-07, 7.1163e-10, -1.0146e-08, -5.8745e-10, -3.8729e-09, -7.054e-07, 1.2546e-08,
      -2.4429e-09, -1.2074e-10, 7.6285e-11, -1.185e-07, -3.0157e-08, -2.3822e-10, 4.0316e-10, -9.6911e-11, 1.9357e-12,
      -1.134e-08, -2.81e-09, -1.0315e-09, 3.8676e-11, -1.5994e-13, 0.0, -5.0851e-10, -2.7201e-09, 1.167e-12, 3.418e-12,
      0.0, 0.0, -2.0725e-10, -1.3417e-10, -4.7814e-13, 0.0, 0.0, 0.0, -3.7164e-11, -6.6979e-12, 0.0, 0.0, 0.0, 0.0,
      0.20739, 0.23067, 0.052418, -0.023905, 3.1697e-05]
    - [1.6284e-08, 6.5661e-08, 2.3683e-08, 4.2487e-08, 5.6692e-09, 1.0217e-09, -6.6518e-08, -1.9367e-07, -1.0064e-07,
      -3.6217e-09, -3.4466e-10, 3.0008e-11, 5.1808e-08, 1.1677e-07, -1.3002e-08, -1.3027e-09, -9.108e-11, 2.2408e-12,
      4.3074e-08, -9.1034e-09, -1.1337e-09, 3.0211e-11, 3.2016e-12, 0.0, 3.9292e-09, 2.7927e-09, 1.489e-11, 5.6545e-12,
      0.0, 0.0, 3.6336e-10, 3.4282e-10, -2.7048e-13, 0.0, 0.0, 0.0, 1.0713e-10, 6.5799e-12, 0.0, 0.0, 0.0, 0.0,
      -1.2179, -1.1131, -0.62605, -0.038397, -0.0036171]
    - [1.6225e-08, -1.4226e-07, 2.7202e-08, -1.2267e-07, -1.5547e-08, -3.7554e-09, -6.0166e-08, 1.6478e-08, -1.7606e-08,
      -9.4436e-09, 1.7216e-09, 1.7279e-10, -1.4307e-08, 1.1098e-07, 2.84e-09, 7.8009e-10, -6.7728e-11, -1.4838e-12,
      1.1792e-08, -1.4878e-09, -1.9769e-10, -8.6545e-11, -6.9204e-12, 0.0, 7.6869e-10, 1.1979e-09, 3.7703e-11, 3.8736e-12,
      0.0, 0.0, -3.2324e-11, 1.6342e-10, 9.9879e-13, 0.0, 0.0, 0.0, 2.6568e-11, 1.5219e-12, 0.0, 0.0, 0.0, 0.0,
      0.15957, 0.24448, -0.093808, 0.036868, 0.0015886]
    - [-3.8675e-08, 2.4103e-07, -7.2343e-09, 7.2472e-08, 1.9889e-08, 3.7706e-09, 1.7537e-07, -8.3632e-08, 2.0724e-07,
      4.6812e-08, 1.3403e-09, -1.5794e-10, -2.3943e-08, 9.6903e-08, 4.9376e-09, -4.5834e-10, -3.7862e-12, -8.2029e-12,
      4.7052e-09, -1.3886e-08, 1.6282e-10, 3.4125e-11, 7.3222e-12, 0.0, 3.6852e-11, 1.7142e-09, 5.847e-11, 1.9363e-12,
      0.0, 0.0, -1.8019e-10, 5.5408e-11, 7.8607e-13, 0.0, 0.0, 0.0, 1.7724e-11, -1.8054e-12, 0.0, 0.0, 0.0, 0.0,
      -0.11417, 0.2428, -0.1734, 0.068769, 0.0015682]
    - [-8.5669e-09, 4.453e-09, -5.4847e-09, 1.9629e-09, 1.547e-09, 1.6252e-10, 1.7618e-08, 1.2104e-09, 2.0787e-08,
      5.2223e-09, 1.9406e-10, -4.356e-10, -1.0676e-08, -4.431e-09, -1.2333e-08, -1.2973e-09, 8.9441e-10, -2.4342e-12,
      1.0205e-08, 1.5375e-08, 2.7083e-09, -3.6599e-10, 9.6762e-12, 0.0, -2.5476e-09, -5.4093e-09, -2.4403e-10, -3.9536e-11,
      0.0, 0.0, 1.1117e-09, -4.2008e-10, -3.057e-13, 0.0, 0.0, 0.0, -1.5907e-10, 4.0912e-11, 0.0, 0.0, 0.0, 0.0,
      0.49278, -0.98269, 0.54002, -0.42676, -0.00082132]
    density_kg_m3:
    - [-3.6323e-07, -6.6853e-07, -4.6456e-08, -6.8034e-09, -7.2438e-10, 2.1896e-11, 1.2221e-06, 1.4656e-07, 2.1198e-09,
      1.3215e-09, -1.1395e-10, -2.8334e-11, -1.1832e-07, 6.1268e-09, 3.7382e-09, 4.6226e-10, 5.2316e-11, 7.0196e-13,
      3.5945e-09, 9.1639e-09, 2.2765e-10, -6.061e-11, -1.7502e-12, 0.0, -1.8607e-09, -1.2465e-09, 2.1672e-11, 3.6695e-13,
      0.0, 0.0, 1.8082e-10, 2.15e-10, 4.2083e-13, 0.0, 0.0, 0.0, -3.7827e-11, -4.7173e-12, 0.0, 0.0, 0.0, 0.0, 1.9941,
      0.21437, 0.42365, -0.03077, 0.00046896]
    - [2.1388e-06, -4.5319e-07, -8.1377e-09, -1.125e-09, -4.4695e-10, -5.0686e-12, 5.6564e-08, 1.3042e-07, 2.7171e-09,
      4.2904e-10, 1.479e-11, -8.0397e-12, -6.0337e-08, 2.0356e-09, 1.2588e-09, 2.137e-12, 1.3556e-11, 4.5504e-13,
      -4.0412e-10, 6.2619e-10, 2.7527e-11, -1.8072e-11, -4.3002e-13, 0.0, -9.0728e-10, -4.6662e-10, 2.7816e-12,
      2.7326e-15, 0.0, 0.0, -2.5487e-12, 1.1851e-11, 3.4768e-14, 0.0, 0.0, 0.0, -1.7509e-11, -2.1611e-12, 0.0, 0.0,
      0.0, 0.0, 0.99496, 0.25977, 0.12826, -0.0067077, 0.00035537]
    - [3.1716e-07, -2.6723e-07, 8.0257e-08, 1.2404e-08, 1.1955e-09, 1.8455e-10, 4.2471e-07, -8.0996e-07, -2.5101e-08,
      -2.0416e-09, -3.0618e-10, 1.2075e-11, 3.1079e-07, -1.4882e-08, 1.1774e-09, 1.0171e-10, -2.508e-11, -3.4003e-12,
      3.7764e-09, -8.9553e-09, 8.836e-10, 3.9517e-11, -6.5022e-14, 0.0, 3.802e-09, 2.725e-09, -1.1709e-11, -3.6783e-12,
      0.0, 0.0, 6.2824e-11, -6.563e-11, -8.5699e-15, 0.0, 0.0, 0.0, 8.4055e-11, 1.0066e-11, 0.0, 0.0, 0.0, 0.0,
      -5.3788, -1.1586, -0.56654, 0.056315, -0.0008118]
    - [4.0254e-09, -3.8732e-08, -1.3233e-08, -4.9384e-09, -1.2886e-09, -3.852e-10, -4.6166e-09, -3.8073e-08, 4.7161e-08,
      1.5656e-08, 2.1775e-09, 5.989e-11, 2.2606e-08, -1.2168e-07, -3.741e-08, -4.3097e-09, -2.6122e-11, 7.0543e-12,
      3.0661e-08, 4.7092e-08, -9.9092e-10, -1.691e-10, 1.3248e-12, 0.0, -8.067e-09, 2.5138e-09, 1.637e-10, 9.971e-12,
      0.0, 0.0, -2.8518e-10, 2.7657e-10, 1.0701e-12, 0.0, 0.0, 0.0, -3.5781e-11, -1.1797e-11, 0.0, 0.0, 0.0, 0.0,
      0.76792, -1.951, 2.2979, 0.34834, 0.0056713]
    - [-5.7254e-10, -2.3992e-09, -1.8321e-08, -1.6291e-09, 1.3379e-12, -1.0127e-10, 1.1053e-08, 6.8272e-08, -1.4112e-08,
      2.9591e-09, 8.106e-10, 2.7482e-11, 2.632e-08, 2.8278e-08, -1.6492e-08, -2.0098e-09, 4.948e-12, 2.3761e-12,
      -8.5658e-09, 2.7938e-08, -2.4274e-10, -7.9317e-11, 1.1908e-12, 0.0, -5.6172e-09, 1.9659e-09, 6.4889e-11, 3.0183e-12,
      0.0, 0.0, -5.3038e-10, 1.9696e-11, 6.2979e-13, 0.0, 0.0, 0.0, -4.0929e-11, -9.9452e-12, 0.0, 0.0, 0.0, 0.0,
      1.9112, 2.0616, 1.621, 0.24354, 0.0045378]
    - [-3.2929e-09, 1.8238e-08, -4.7744e-10, 5.4979e-10, 2.0264e-10, -1.0779e-10, 1.4561e-09, -5.2352e-08, -1.7518e-08,
      3.3474e-09, 8.1325e-10, 3.0366e-11, -2.1131e-08, 3.2626e-08, -1.858e-08, -2.2743e-09, -7.9379e-12, 2.653e-12,
      -6.9438e-09, 2.9067e-08, -8.0253e-11, -7.4352e-11, 1.7301e-12, 0.0, -5.3179e-09, 2.5048e-09, 7.4667e-11, 1.8572e-12,
      0.0, 0.0, -5.0321e-10, -1.247e-11, 4.6863e-13, 0.0, 0.0, 0.0, -2.9764e-11, -7.6435e-12, 0.0, 0.0, 0.0, 0.0,
      0.40867, 1.789, 1.6362, 0.27282, 0.0039888]
    cp_J_kgK:
    - [-8.5446e-08, -3.3491e-07, 4.4166e-08, -3.0747e-09, 1.1958e-10, 8.4758e-11, -1.6266e-07, 9.3906e-08, -2.0555e-08,
      1.1145e-09, -3.7137e-11, -5.7652e-12, 1.3943e-08, -4.4835e-10, 3.6019e-09, -1.1159e-10, -5.1268e-12, 4.5765e-14,
      2.7777e-09, 2.9153e-09, 2.1232e-10, -1.5621e-11, 4.1787e-13, 0.0, 1.0835e-10, -2.2858e-10, -2.3793e-12, -7.6861e-13,
      0.0, 0.0, 3.0087e-10, -2.292e-11, -1.9198e-13, 0.0, 0.0, 0.0, 8.4324e-12, -2.2515e-12, 0.0, 0.0, 0.0, 0.0,
      -43.833, -5.0183, -0.087055, -0.039667, -0.00026626]
    - [1.5676e-08, -1.042e-08, -1.718e-08, -2.9549e-10, -5.8525e-11, 1.5721e-11, 3.928e-08, 9.4287e-08, -1.3977e-08,
      4.3294e-10, -2.6178e-11, -5.167e-12, 2.8264e-08, -1.3045e-08, 3.0825e-09, -1.2943e-10, -1.5296e-11, 1.8984e-13,
      -6.5847e-11, -1.6751e-12, 1.1802e-10, 9.4141e-12, -6.7149e-14, 0.0, -6.4552e-10, -7.6516e-10, 1.2211e-12,
      4.8484e-13, 0.0, 0.0, -7.4558e-12, 3.3648e-11, 1.3572e-13, 0.0, 0.0, 0.0, -3.771e-11, 1.0485e-12, 0.0, 0.0,
      0.0, 0.0, 5.2716, 17.489, 1.7544, -0.00032372, -0.0031802]
    - [-5.7474e-09, -5.7879e-09, -4.799e-09, -1.8853e-09, -3.672e-10, -8.4606e-11, 1.1597e-08, 2.7298e-08, 2.076e-08,
      1.0601e-09, 1.4465e-10, -4.0289e-12, -1.154e-08, -2.9107e-08, 2.9337e-10, -2.4521e-11, 5.2012e-12, 5.612e-13,
      -7.2494e-09, 7.7132e-09, -6.1834e-10, -2.8864e-11, 2.2195e-12, 0.0, -1.3283e-10, -7.2326e-10, 2.4552e-11,
      2.0438e-12, 0.0, 0.0, 2.1044e-10, 2.4437e-11, 5.3448e-13, 0.0, 0.0, 0.0, 2.2545e-11, -6.9919e-12, 0.0, 0.0,
      0.0, 0.0, -1.7177, -1.8745, -5.334, -0.15323, 0.0086158]
    choice_of_form:
    - [-1.3993e-07, -3.4344e-07, -1.9847e-09, -4.9558e-10, -6.375e-11, -2.8695e-11, -1.5697e-07, 4.3875e-09, 2.4058e-09,
      5.9805e-10, 4.2743e-11, 3.8533e-12, -2.4535e-10, 8.32e-09, -9.7682e-10, -2.7639e-10, -2.3925e-11, 9.1962e-13,
      1.1825e-09, 1.1354e-09, 2.3744e-10, 1.619e-11, -1.3626e-12, 0.0, -2.1918e-10, -2.9428e-10, 8.0336e-13, 7.9484e-13,
      0.0, 0.0, 4.0958e-11, 2.6898e-11, 7.0204e-14, 0.0, 0.0, 0.0, -1.0306e-11, 1.3634e-12, 0.0, 0.0, 0.0, 0.0,
      2.7032, -0.062985, 0.051734, -0.010851, 0.00053543]
    - [-4.8991e-08, -1.3681e-07, 5.3343e-09, 6.2366e-10, 1.5962e-10, 3.5239e-11, -6.3432e-08, 1.5786e-08, -4.0955e-09,
      -1.1876e-09, -2.5734e-10, -1.773e-11, 3.2881e-09, 5.6625e-09, 3.3753e-09, 8.4685e-10, 7.666e-11, -2.8374e-12,
      -1.474e-09, -4.1114e-09, -7.4951e-10, -6.6014e-11, 3.7665e-12, 0.0, 7.0928e-10, 8.0969e-10, -1.8828e-11, -2.8608e-12,
      0.0, 0.0, -3.088e-11, -9.8547e-11, 2.0067e-14, 0.0, 0.0, 0.0, 2.353e-11, 1.9569e-12, 0.0, 0.0, 0.0, 0.0, -9.2512,
      -0.13191, -0.21978, 0.022894, -0.0048203]
    - [-3.8598e-08, 1.7555e-08, 3.1538e-09, 6.2981e-10, 7.0875e-11, -1.6245e-11, -7.9467e-08, -1.8528e-07, -2.1972e-09,
      1.3858e-10, 1.3725e-10, 1.4907e-11, -7.2019e-08, -3.52e-08, -1.8318e-09, -3.8293e-10, -2.4155e-11, -6.6496e-13,
      -7.4331e-10, 1.9375e-09, 4.7705e-10, 2.2167e-11, -1.1799e-12, 0.0, -2.9315e-10, -8.9874e-11, -5.0097e-13,
      6.8806e-13, 0.0, 0.0, 1.4262e-11, 4.4282e-11, 7.1188e-13, 0.0, 0.0, 0.0, -1.0591e-11, 6.9024e-13, 0.0, 0.0,
      0.0, 0.0, -0.22267, 0.15356, 0.10806, 0.0018466, -0.0022001]
    - [-1.6867e-08, -6.4326e-08, -2.419e-08, -9.1059e-09, -1.3121e-09, -3.5419e-10, 4.3172e-08, 1.2646e-07, 3.6584e-08,
      1.5511e-08, 2.7751e-09, 2.5741e-10, -2.9237e-08, -9.214e-08, -3.3848e-08, -9.0417e-09, -6.5836e-10, 1.2175e-11,
      2.0569e-08, 4.7762e-08, 9.9494e-09, 7.0907e-10, -2.8108e-11, 0.0, -8.119e-09, -1.0157e-08, 9.089e-11, 1.9056e-11,
      0.0, 0.0, 1.0775e-09, 1.0376e-09, -3.3581e-12, 0.0, 0.0, 0.0, -2.0291e-10, -1.1769e-11, 0.0, 0.0, 0.0, 0.0,
      0.85765, -1.5024, 1.9752, -0.44614, 0.0087446]
    - [8.0941e-09, -3.1476e-08, 8.1757e-09, 3.3792e-09, 6.6802e-10, 7.4797e-11, -6.6184e-09, 6.6336e-08, -1.472e-08,
      -5.0904e-09, -1.2638e-09, -1.4882e-10, -3.546e-09, -4.8785e-08, 1.1592e-08, 4.3709e-09, 4.0022e-10, -7.7774e-12,
      -7.7976e-09, -1.6021e-08, -6.557e-09, -5.5589e-10, 1.9279e-11, 0.0, 3.0063e-09, 6.5906e-09, 8.0981e-11, -5.0711e-12,
      0.0, 0.0, -8.7676e-10, -2.3438e-10, 6.1507e-12, 0.0, 0.0, 0.0, 7.7306e-11, 1.1452e-11, 0.0, 0.0, 0.0, 0.0,
      0.31082, 0.96875, -0.54362, 0.44534, -0.0063951]
    - [2.9741e-09, -9.6287e-10, 6.2762e-09, -2.5988e-09, -2.5764e-10, 2.3432e-11, -2.6885e-09, 1.7057e-08, 3.5197e-09,
      -6.269e-10, -4.457e-11, 1.2937e-10, -1.736e-09, 9.6961e-10, 9.7141e-09, -3.8753e-09, -6.5709e-10, -1.841e-11,
      -1.747e-09, -9.3885e-09, 1.3064e-08, 1.2656e-09, 2.7138e-12, 0.0, 4.0827e-10, -1.4166e-08, -3.026e-10, -1.1797e-11,
      0.0, 0.0, 2.4275e-09, -1.1526e-09, -1.6922e-11, 0.0, 0.0, 0.0, 1.4247e-10, -7.0679e-12, 0.0, 0.0, 0.0, 0.0,
      -0.71165, -1.4711, -1.3912, -1.4288, -0.043045]
digest: sha256:7887a713e07d5a1678dbfdca89aa3dec120d299dcb09c3fac43595594b0dca02
