# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-tridecene
model: joint
version: 2
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 13, adjusted to this liquid''s own data.']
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
      - [422.31666666666666, 0.1]
      - [427.73333333333335, 12.5875]
      - [433.15, 12.5875]
    kappa_S_1_MPa:
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [422.31666666666666, 0.1]
      - [427.73333333333335, 12.5875]
      - [433.15, 12.5875]
constants:
  T_ref: 368.15
  T_scale: 65.0
  q_ref: 4.253466
  q_scale: 1.168646
  p_ref: 30.9
  B: [52.797337278106525, -25.922307692307697, 2.4925443786982244]
  zero_T: 303.15
  zero_p: 0.1
coefficients:
  v:
    unit: m3/kg
    values:
    - [0.001367367913678644, -0.0001291509616768308, -3.493969054940444e-06, 5.463769015104633e-07, -4.701254838752646e-08,
      2.9198932155840452e-09]
    - [3.794121683366027e-05, -1.0957016664682757e-05, 1.386004959942958e-07, -1.3931873934200906e-08, -4.890868939979282e-09,
      -1.0843153273456718e-09]
    - [1.1040363127267637e-06, -6.121346334447706e-07, 9.443671114853188e-08, -3.62205500651849e-09, 2.359822961129536e-09,
      -4.6838598338273555e-11]
    - [1.658566679063396e-07, -4.3456031962220297e-07, 4.163055508647171e-08, -2.450409581975101e-09, -1.3932512901205504e-10,
      0.0]
    - [-3.957128922060665e-08, 3.8819131532957455e-08, 4.6249887153663733e-10, -1.7401688769684347e-10, 0.0, 0.0]
    - [-9.74794148067169e-09, 2.888879877224907e-10, 1.8587855972616558e-11, 0.0, 0.0, 0.0]
    - [-5.051056603367832e-10, 6.776375056461493e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2379.5018588718417, 270.54243161673435, 14.160581225038818, 3.161015800004823, 0.042473198105217526]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1276.19595786, density_kg_m3: 758.205945824, cp_J_kgK: 2149.80722147,
  cv_J_kgK: 1794.46758758, alpha_p_1_K: 0.000928554980544, kappa_T_1_MPa: 0.000970156915509, kappa_S_1_MPa: 0.000809800582288,
  h_J_kg: -1.72320824277e-11, s_J_kgK: -5.68434188608e-14}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.54622733, cp_J_kgK: 2683.88557903, cv_J_kgK: 2320.63320834, alpha_p_1_K: 0.00117502630174,
  kappa_T_1_MPa: 0.00248865583268, h_J_kg: 312327.736947, s_J_kgK: 851.686961509}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1337.26161031, density_kg_m3: 752.085977444, cp_J_kgK: 2357.14928616,
  cv_J_kgK: 2044.03505213, alpha_p_1_K: 0.000740580036361, kappa_T_1_MPa: 0.000857429662922, kappa_S_1_MPa: 0.000743532153875,
  h_J_kg: 193837.422801, s_J_kgK: 380.841907533}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1699.87562297, density_kg_m3: 810.853131502, cp_J_kgK: 2068.37519971,
  cv_J_kgK: 1810.22826278, alpha_p_1_K: 0.000580277252697, kappa_T_1_MPa: 0.000487662645692, kappa_S_1_MPa: 0.000426799114617,
  h_J_kg: 99232.4305312, s_J_kgK: -91.4247476877}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1419.57539633, density_kg_m3: 749.657254079, cp_J_kgK: 2705.60675717,
  cv_J_kgK: 2448.54512338, alpha_p_1_K: 0.000570452240466, kappa_T_1_MPa: 0.000731436936576, kappa_S_1_MPa: 0.000661942589908,
  h_J_kg: 405922.829244, s_J_kgK: 744.098281332}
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
    - [3.7877e-07, 8.7505e-07, 1.345e-07, -3.0472e-08, 5.1647e-09, -1.2602e-10, 3.6955e-07, 9.8391e-08, 7.1262e-09,
      -1.1068e-09, 7.3463e-11, -2.7326e-11, -1.0701e-09, 1.1804e-08, 5.8503e-10, 9.5646e-11, 5.1002e-11, -1.7376e-12,
      -2.9873e-09, 5.0958e-09, 4.1382e-10, -4.0215e-11, 2.9448e-13, 0.0, 3.6357e-11, -1.9241e-10, 7.7232e-12, -1.005e-12,
      0.0, 0.0, 3.9208e-11, 1.0274e-10, 4.3102e-13, 0.0, 0.0, 0.0, -3.1812e-12, -6.9947e-13, 0.0, 0.0, 0.0, 0.0,
      0.15164, 0.13379, 0.10835, -0.0037389, 0.00074365]
    - [-2.2616e-07, 3.7352e-07, -5.466e-07, 4.7457e-08, -1.2729e-08, -2.3533e-10, 3.8387e-07, 3.3325e-08, -6.8963e-08,
      -2.5664e-09, -4.4653e-10, 8.4195e-11, 1.4752e-07, -1.8543e-08, -6.174e-09, 9.6878e-10, -1.0881e-10, 5.1224e-12,
      1.5969e-08, 1.4094e-09, -1.4776e-09, 1.2413e-10, -1.5514e-12, 0.0, 1.5514e-09, 9.2446e-10, -2.1678e-11, 4.9293e-12,
      0.0, 0.0, 4.0972e-10, 8.7851e-11, -8.225e-13, 0.0, 0.0, 0.0, 4.9307e-11, 8.8101e-12, 0.0, 0.0, 0.0, 0.0, -1.2569,
      -1.4832, -0.43389, -0.11226, -0.0064099]
    - [-2.1779e-07, 2.8544e-07, -2.4586e-07, -2.8352e-09, -1.0456e-08, -6.6519e-10, 3.5018e-08, -6.838e-07, 7.1892e-09,
      -3.1883e-09, -9.4846e-11, 7.9512e-11, -1.0669e-07, -2.8581e-08, 8.9163e-11, 4.2712e-10, -9.8134e-11, 1.9973e-12,
      -9.533e-09, -2.1008e-10, -1.0362e-09, 3.8118e-11, -2.9989e-13, 0.0, -8.5986e-11, -2.3919e-09, 2.3423e-12,
      3.4261e-12, 0.0, 0.0, -1.2096e-10, -1.1897e-10, -4.5114e-13, 0.0, 0.0, 0.0, -3.5541e-11, -5.6296e-12, 0.0,
      0.0, 0.0, 0.0, 0.25291, 0.18643, 0.039951, -0.025422, -0.00018708]
    - [2.8162e-09, 6.1533e-08, 3.5308e-09, 3.436e-08, 5.1694e-09, 9.1723e-10, -5.5996e-08, -1.4966e-07, -1.0281e-07,
      -5.2376e-09, -3.4396e-10, 4.3631e-11, 3.7425e-08, 1.2714e-07, -1.2962e-08, -1.24e-09, -1.0217e-10, 2.3369e-12,
      4.0536e-08, -7.774e-09, -1.094e-09, 2.7574e-11, 2.2135e-12, 0.0, 3.0203e-09, 2.5571e-09, 1.4646e-11, 5.9445e-12,
      0.0, 0.0, 1.8566e-10, 3.1976e-10, -1.841e-13, 0.0, 0.0, 0.0, 1.0124e-10, 5.7754e-12, 0.0, 0.0, 0.0, 0.0, -1.2361,
      -1.0833, -0.6108, -0.038975, -0.0033598]
    - [5.0904e-08, -1.656e-07, 6.8337e-08, -1.1475e-07, -1.5429e-08, -3.7313e-09, -3.4806e-08, 6.6503e-09, -5.1482e-10,
      -6.8544e-09, 1.866e-09, 1.5831e-10, -1.7008e-08, 1.0515e-07, 4.5165e-09, 7.5394e-10, -6.0804e-11, -2.1987e-12,
      1.046e-08, -1.7696e-09, -8.0971e-11, -8.6968e-11, -7.1295e-12, 0.0, 4.7846e-10, 1.094e-09, 4.1255e-11, 3.581e-12,
      0.0, 0.0, -1.0822e-10, 1.4922e-10, 1.0882e-12, 0.0, 0.0, 0.0, 2.1311e-11, 5.299e-13, 0.0, 0.0, 0.0, 0.0, 0.1556,
      0.33585, -0.055789, 0.047214, 0.0021276]
    - [7.1853e-08, -2.6469e-07, 3.3133e-08, -7.1921e-08, -2.1386e-08, -4.0446e-09, -1.8861e-07, 1.3494e-07, -2.0176e-07,
      -4.7636e-08, -1.1924e-09, 1.5792e-10, 3.084e-08, -9.7991e-08, -3.0372e-09, 4.1211e-10, 6.2207e-13, 8.0407e-12,
      -6.133e-09, 1.52e-08, -1.8943e-10, -3.9099e-11, -7.5694e-12, 0.0, -1.1929e-10, -1.6596e-09, -5.2105e-11, -1.8691e-12,
      0.0, 0.0, 1.8958e-10, -4.9162e-11, -7.1033e-13, 0.0, 0.0, 0.0, -2.0487e-11, 1.7158e-12, 0.0, 0.0, 0.0, 0.0,
      0.1383, -0.20027, 0.17955, -0.062858, -0.0012923]
    - [1.8307e-09, -1.6152e-08, 7.2526e-09, -3.5455e-09, -1.0213e-09, -2.2952e-10, -1.3884e-08, -3.3405e-09, -2.8246e-09,
      -3.1213e-09, -4.9356e-10, 2.2078e-10, 5.1105e-10, -1.1403e-09, 5.5804e-09, 7.2729e-10, -5.157e-10, 5.4154e-12,
      -4.0961e-09, -7.9757e-09, -1.2361e-09, 2.1577e-10, -9.4654e-12, 0.0, 9.8995e-10, 2.7039e-09, 1.3661e-10, 2.3288e-11,
      0.0, 0.0, -5.7843e-10, 3.5538e-10, 1.1485e-12, 0.0, 0.0, 0.0, 1.2015e-10, -2.3921e-11, 0.0, 0.0, 0.0, 0.0,
      -1.7798, 0.39983, -0.25053, 0.18277, 0.00034029]
    - [-9.5957e-09, -4.0608e-09, -4.8808e-09, 2.3312e-10, -8.7465e-10, -3.4239e-10, 8.1281e-09, -1.5867e-09, 1.7715e-08,
      4.9317e-09, 3.1235e-10, -4.5009e-10, -8.5787e-09, -7.5965e-09, -7.9077e-09, -1.6972e-09, 8.4336e-10, 2.5549e-13,
      5.3789e-09, 1.2392e-08, 1.5963e-09, -3.8954e-10, 1.4097e-11, 0.0, -1.3625e-09, -6.2207e-09, -2.1147e-10, -3.4882e-11,
      0.0, 0.0, 1.3041e-09, -1.5484e-10, -1.7112e-13, 0.0, 0.0, 0.0, -9.1148e-11, 3.7254e-11, 0.0, 0.0, 0.0, 0.0,
      -0.56008, -0.91666, 0.35259, -0.41949, -0.0025246]
    density_kg_m3:
    - [-2.296e-07, -6.6554e-07, -3.9704e-08, -5.7661e-09, -6.6896e-10, 2.7274e-11, 1.2187e-06, 1.038e-07, -4.0734e-12,
      1.3836e-09, -9.232e-11, -2.6721e-11, -1.0641e-07, 2.0625e-09, 2.7209e-09, 4.0322e-10, 5.5319e-11, 5.913e-13,
      2.8728e-09, 8.535e-09, 2.8306e-10, -6.2833e-11, -1.8409e-12, 0.0, -1.6942e-09, -1.0408e-09, 1.9288e-11, 2.2618e-13,
      0.0, 0.0, 2.0242e-10, 2.0084e-10, 4.3952e-13, 0.0, 0.0, 0.0, -3.6637e-11, -4.4739e-12, 0.0, 0.0, 0.0, 0.0,
      1.784, 0.12819, 0.43576, -0.024944, 0.0005367]
    - [2.1308e-06, -4.2894e-07, -5.1898e-09, -2.8583e-10, -3.77e-10, 8.1184e-13, 3.4123e-08, 1.0169e-07, 1.9243e-09,
      3.9595e-10, 1.4912e-11, -7.0193e-12, -4.7112e-08, 1.8556e-09, 1.0606e-09, -2.1865e-11, 1.1817e-11, 3.272e-13,
      -1.3695e-10, 5.4712e-10, 5.4022e-11, -1.6031e-11, -4.3576e-13, 0.0, -6.4304e-10, -3.0585e-10, 1.7423e-12,
      -1.2327e-13, 0.0, 0.0, 1.2513e-11, 7.4579e-12, 4.4135e-14, 0.0, 0.0, 0.0, -1.4773e-11, -1.7198e-12, 0.0, 0.0,
      0.0, 0.0, 0.78646, 0.21226, 0.10956, -0.00375, 0.00035869]
    - [2.8759e-07, -2.5067e-07, 7.4874e-08, 1.2104e-08, 1.0468e-09, 1.8774e-10, 4.3537e-07, -8.1494e-07, -2.5723e-08,
      -2.1837e-09, -3.3357e-10, 1.2406e-11, 3.1738e-07, -1.8629e-08, 1.3769e-09, 1.3809e-10, -3.0961e-11, -3.4969e-12,
      3.1764e-09, -1.1875e-08, 7.8972e-10, 4.9963e-11, 2.1774e-13, 0.0, 3.5264e-09, 2.4855e-09, -1.3579e-11, -3.7193e-12,
      0.0, 0.0, -1.7228e-11, -9.1624e-11, -5.1399e-14, 0.0, 0.0, 0.0, 8.7617e-11, 1.0684e-11, 0.0, 0.0, 0.0, 0.0,
      -5.5421, -1.1523, -0.64194, 0.054776, -0.00091854]
    - [-7.9089e-09, 3.5392e-08, 1.319e-08, 4.7409e-09, 8.9741e-10, 3.9283e-10, 5.2113e-09, 4.4317e-08, -4.0501e-08,
      -1.5413e-08, -2.2907e-09, -6.3359e-11, -3.2207e-08, 1.1242e-07, 3.9137e-08, 4.5607e-09, 9.8867e-12, -6.8307e-12,
      -2.7683e-08, -5.3598e-08, 8.7558e-10, 1.9668e-10, -1.0913e-12, 0.0, 9.9542e-09, -2.8057e-09, -1.6528e-10,
      -9.6422e-12, 0.0, 0.0, 4.1316e-10, -2.5713e-10, -1.3349e-12, 0.0, 0.0, 0.0, 3.7413e-11, 1.3208e-11, 0.0, 0.0,
      0.0, 0.0, -1.0506, 1.822, -2.4871, -0.36317, -0.0068496]
    - [4.2902e-09, -1.5355e-08, 1.1198e-08, 7.3545e-10, -2.149e-10, 1.1454e-10, -6.7197e-09, -1.1795e-08, 2.2199e-08,
      -2.6132e-09, -9.2297e-10, -3.86e-11, 1.1764e-09, -4.6816e-08, 2.0892e-08, 2.6353e-09, 2.666e-11, -3.491e-12,
      1.331e-08, -3.6614e-08, 3.2691e-10, 7.29e-11, -2.3939e-12, 0.0, 7.3986e-09, -3.4054e-09, -8.2392e-11, -3.6247e-12,
      0.0, 0.0, 7.5812e-10, -4.4551e-11, -4.3183e-13, 0.0, 0.0, 0.0, 4.9308e-11, 1.0325e-11, 0.0, 0.0, 0.0, 0.0,
      -1.5527, -2.5704, -2.0841, -0.35668, -0.0045665]
    cp_J_kgK:
    - [-4.7097e-08, -3.3171e-07, 4.2198e-08, -2.7447e-09, 2.1909e-11, 8.3585e-11, -1.5158e-07, 8.662e-08, -2.0291e-08,
      9.0084e-10, -1.518e-11, -4.1443e-12, 1.2782e-08, -2.6069e-09, 3.3433e-09, -8.2748e-11, -2.1684e-12, -6.886e-14,
      1.3107e-09, 2.272e-09, 2.1406e-10, -1.3486e-11, 2.1921e-13, 0.0, -2.9518e-11, -2.4104e-10, -4.153e-12, -8.0341e-13,
      0.0, 0.0, 2.8395e-10, -2.6612e-11, -1.419e-13, 0.0, 0.0, 0.0, 4.4094e-12, -2.2092e-12, 0.0, 0.0, 0.0, 0.0,
      -45.422, -4.9956, -0.12555, -0.051099, -0.00050493]
    - [-1.3143e-08, 2.8064e-09, 1.5603e-08, 4.2236e-10, 5.4287e-11, -2.3247e-11, -2.5684e-08, -9.4122e-08, 1.3342e-08,
      -6.8674e-10, -3.1917e-12, 9.2957e-13, -2.5314e-08, 1.1367e-08, -2.0972e-09, 2.4862e-10, 1.9599e-11, -3.4117e-13,
      4.8949e-10, -1.7551e-09, -1.9731e-10, -1.2302e-11, 5.5539e-13, 0.0, 7.7005e-10, 6.8542e-10, -1.6436e-12, -4.4883e-13,
      0.0, 0.0, 2.2859e-13, -3.328e-11, -1.9913e-13, 0.0, 0.0, 0.0, 3.7483e-11, -1.0258e-12, 0.0, 0.0, 0.0, 0.0,
      -5.1768, -17.502, -1.7675, -0.0019645, 0.0032675]
    - [-4.269e-09, -4.8036e-09, -3.6408e-09, -1.5498e-09, -3.2348e-10, -5.1602e-11, 9.7752e-09, 1.9183e-08, 1.9158e-08,
      1.1511e-09, 2.0431e-10, 5.1934e-12, -7.6714e-09, -2.9506e-08, 3.07e-10, -2.861e-10, -1.1046e-11, 9.959e-13,
      -6.3471e-09, 7.2928e-09, -3.5499e-10, -2.2137e-11, 1.4453e-12, 0.0, -5.3278e-11, -1.095e-09, 2.7295e-11, 1.6544e-12,
      0.0, 0.0, 2.4198e-10, -1.5512e-11, 8.7946e-13, 0.0, 0.0, 0.0, 2.8352e-11, -8.1089e-12, 0.0, 0.0, 0.0, 0.0,
      -1.6599, -1.7475, -5.3439, -0.16304, 0.0093454]
    - [3.2441e-09, 1.2529e-08, 4.3967e-09, 2.2515e-09, 3.6638e-10, -7.7985e-11, -4.188e-09, -2.2263e-08, -5.3085e-09,
      -4.5444e-09, -4.5934e-10, -5.2869e-11, 4.6582e-09, 1.4647e-08, 7.3015e-09, 2.9539e-09, 1.3166e-10, -1.7163e-12,
      -3.0649e-09, -1.3235e-08, -3.0084e-09, -1.2099e-10, 8.6164e-12, 0.0, 1.5516e-09, 4.2225e-09, -1.592e-11, -5.0173e-13,
      0.0, 0.0, -5.8351e-10, -7.8432e-11, -3.774e-12, 0.0, 0.0, 0.0, 9.0454e-11, 8.4401e-12, 0.0, 0.0, 0.0, 0.0,
      -0.27953, 0.077009, -0.68436, -0.22487, 0.0096766]
    choice_of_form:
    - [-1.2542e-08, -8.62e-08, 1.0282e-08, -1.7728e-11, -1.2386e-12, 2.1657e-11, -3.7476e-08, 2.5952e-08, -5.2997e-09,
      -9.6208e-10, -9.9822e-11, -8.499e-12, 3.69e-09, 1.3936e-09, 2.3426e-09, 6.5239e-10, 7.2565e-11, -2.4424e-12,
      -1.4857e-10, -2.062e-09, -5.0208e-10, -5.3501e-11, 1.76e-12, 0.0, 3.8104e-10, 6.7603e-10, -1.6429e-11, -1.903e-12,
      0.0, 0.0, 9.587e-12, -9.9281e-11, -2.1776e-13, 0.0, 0.0, 0.0, 1.5345e-11, 3.2242e-12, 0.0, 0.0, 0.0, 0.0,
      -12.698, -0.54154, -0.1706, 0.0031197, -0.0057862]
    - [-5.7041e-08, -1.8722e-07, -1.4997e-09, -8.8597e-10, -4.7779e-11, -3.491e-11, -7.5206e-08, 1.1378e-08, 2.403e-09,
      1.1903e-09, 1.457e-10, 1.9992e-11, 1.6394e-09, 1.2767e-11, -2.1029e-09, -7.1892e-10, -5.6031e-11, 1.2293e-12,
      1.5191e-09, 3.3676e-09, 7.7509e-10, 4.9457e-11, -2.4631e-12, 0.0, -5.7835e-10, -8.9418e-10, 6.1288e-12, 1.1911e-12,
      0.0, 0.0, 1.0527e-10, 7.2056e-11, -3.5639e-13, 0.0, 0.0, 0.0, -1.3696e-11, -7.342e-13, 0.0, 0.0, 0.0, 0.0,
      0.026934, -0.18816, 0.13168, -0.040976, 0.00090294]
    - [1.4008e-08, 3.2826e-08, 2.1519e-08, 8.7288e-09, 1.2108e-09, 2.7604e-10, -3.0519e-08, -7.0175e-08, -3.1798e-08,
      -1.4048e-08, -2.9619e-09, -3.5373e-10, 2.6918e-08, 6.3134e-08, 3.3104e-08, 1.025e-08, 8.395e-10, -1.8034e-11,
      -1.7267e-08, -5.0046e-08, -1.198e-08, -8.5931e-10, 3.8886e-11, 0.0, 8.4758e-09, 1.2701e-08, -6.8043e-11, -2.1122e-11,
      0.0, 0.0, -1.3981e-09, -1.1362e-09, 3.6732e-12, 0.0, 0.0, 0.0, 2.2644e-10, 9.186e-12, 0.0, 0.0, 0.0, 0.0,
      -0.75755, 1.8154, -2.062, 0.56281, -0.0045744]
    - [1.9115e-08, -5.2664e-09, -5.4055e-09, -1.3949e-09, -1.4509e-10, -1.2154e-11, 3.5461e-08, 9.1808e-08, 4.2607e-09,
      1.3488e-09, 2.1091e-10, 2.056e-11, 4.3635e-08, 7.2517e-09, -1.9774e-09, -7.7102e-10, -6.3591e-11, 1.909e-12,
      1.7585e-09, 3.5573e-09, 8.3675e-10, 7.9147e-11, -2.2718e-12, 0.0, -6.5459e-10, -1.1635e-09, -2.1195e-11, 2.3128e-12,
      0.0, 0.0, 1.4175e-10, 1.1169e-10, -2.0599e-12, 0.0, 0.0, 0.0, -8.8192e-12, 6.5623e-12, 0.0, 0.0, 0.0, 0.0,
      0.10128, -0.32035, 0.12821, -0.05382, 0.0013898]
    - [-1.8606e-09, -3.4433e-09, -6.124e-09, 2.8167e-09, 3.9289e-10, 1.7927e-11, 1.0963e-09, 6.1526e-09, -6.6422e-09,
      -6.6165e-10, -4.9781e-12, -1.0264e-10, -6.0519e-10, -7.4641e-09, -7.9022e-09, 3.681e-09, 6.3536e-10, 1.3676e-11,
      -1.1448e-09, 9.2824e-09, -1.286e-08, -1.3247e-09, -5.3892e-13, 0.0, -6.326e-10, 1.3958e-08, 3.5807e-10, 1.357e-11,
      0.0, 0.0, -2.5073e-09, 1.2017e-09, 1.7616e-11, 0.0, 0.0, 0.0, -1.8953e-10, 1.5066e-11, 0.0, 0.0, 0.0, 0.0,
      0.77227, 1.7507, 1.1902, 1.4131, 0.031077]
digest: sha256:c7b3bd2eda7f1787d47fe2e18dc221878198ce19c6601791874b1d8d00eb1e64
