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
    - [0.0013518844176300662, -0.0001250462272988257, -3.665201145762516e-06, 5.576028124775661e-07, -4.509274049776073e-08,
      3.0511060310908235e-09]
    - [3.599926064229109e-05, -1.0233272151097578e-05, 1.6031530038947453e-07, -5.531019573255704e-09, -5.133296552985361e-09,
      -1.0995377865788275e-09]
    - [9.622727171081525e-07, -4.6798988417414023e-07, 8.035635660437315e-08, -4.227223685418456e-09, 2.2465183669418626e-09,
      -4.6838598338273555e-11]
    - [1.9430690321086214e-07, -3.922186853959857e-07, 3.972712139169694e-08, -2.424521834069951e-09, -1.3932512901205504e-10,
      0.0]
    - [-2.875285803079928e-08, 3.921874899949774e-08, 4.6320503944742254e-10, -1.7401688769684347e-10, 0.0, 0.0]
    - [-7.596323474526326e-09, 8.1700401799682e-10, 1.8587855972616558e-11, 0.0, 0.0, 0.0]
    - [-4.3726441775084705e-10, 6.776375056461493e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2383.801929035931, 270.1095225230916, 14.315934755950355, 3.1524521577875557, 0.042473198105217526]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1306.58725209, density_kg_m3: 769.516910864, cp_J_kgK: 2151.1545784,
  cv_J_kgK: 1810.00098111, alpha_p_1_K: 0.000885124127059, kappa_T_1_MPa: 0.00090468587023, kappa_S_1_MPa: 0.000761210900024,
  h_J_kg: 0.0, s_J_kgK: -0.0}
- {T_K: 433.15, p_MPa: 0.1, speed_of_sound_m_s: 877.794967095, density_kg_m3: 677.00607882, cp_J_kgK: 2686.32199962,
  cv_J_kgK: 2342.83180106, alpha_p_1_K: 0.00108630907558, kappa_T_1_MPa: 0.00219805328938, kappa_S_1_MPa: 0.00191699623035,
  h_J_kg: 312341.495676, s_J_kgK: 851.739923188}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1360.42867799, density_kg_m3: 762.959034992, cp_J_kgK: 2362.60842928,
  cv_J_kgK: 2062.39651813, alpha_p_1_K: 0.000710453355894, kappa_T_1_MPa: 0.000811272594367, kappa_S_1_MPa: 0.000708185814092,
  h_J_kg: 194172.942082, s_J_kgK: 384.699890831}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1719.15526213, density_kg_m3: 820.149156458, cp_J_kgK: 2079.16341075,
  cv_J_kgK: 1827.87014454, alpha_p_1_K: 0.000564830552901, kappa_T_1_MPa: 0.000469267243593, kappa_S_1_MPa: 0.000412550345943,
  h_J_kg: 98941.2287819, s_J_kgK: -87.0736484273}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1442.29854911, density_kg_m3: 760.181175701, cp_J_kgK: 2695.57242816,
  cv_J_kgK: 2441.40075432, alpha_p_1_K: 0.000558078400289, kappa_T_1_MPa: 0.00069820746337, kappa_S_1_MPa: 0.000632371888782,
  h_J_kg: 406307.044342, s_J_kgK: 750.463970043}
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
    - [-3.2688e-07, -8.4427e-07, -1.5004e-07, 3.3048e-08, -5.2294e-09, 1.3564e-10, -3.4871e-07, -9.2207e-08, -7.5645e-09,
      1.1831e-09, -7.6716e-11, 2.9402e-11, 1.7602e-09, -9.6137e-09, -3.6892e-10, -5.1876e-11, -5.7256e-11, 1.961e-12,
      3.3029e-09, -4.0179e-09, -4.2947e-10, 4.4475e-11, -3.8054e-13, 0.0, -2.3022e-11, 2.4009e-10, -7.3615e-12,
      1.1878e-12, 0.0, 0.0, -2.7646e-11, -9.5419e-11, -4.4175e-13, 0.0, 0.0, 0.0, 6.7373e-12, 8.5219e-13, 0.0, 0.0,
      0.0, 0.0, -0.22803, -0.16969, -0.11938, -7.1182e-05, -0.00096749]
    - [-2.5713e-07, 4.3481e-07, -5.1664e-07, 3.7504e-08, -1.1663e-08, -2.9848e-10, 3.1112e-07, 1.1413e-07, -6.8466e-08,
      -3.9585e-09, -4.0889e-10, 8.183e-11, 1.2966e-07, -8.4947e-09, -5.8216e-09, 8.6856e-10, -9.7485e-11, 4.9333e-12,
      1.305e-08, 1.8118e-09, -1.3888e-09, 1.1031e-10, -1.3999e-12, 0.0, 8.7455e-10, 7.4477e-10, -2.3255e-11, 4.7554e-12,
      0.0, 0.0, 2.9388e-10, 7.9539e-11, -8.0183e-13, 0.0, 0.0, 0.0, 4.8735e-11, 8.7016e-12, 0.0, 0.0, 0.0, 0.0,
      -1.0235, -1.3583, -0.42532, -0.11045, -0.0062297]
    - [2.452e-07, -3.1441e-07, 2.507e-07, 6.1707e-09, 1.0648e-08, 7.2618e-10, -6.1691e-08, 6.6673e-07, -2.4858e-09,
      3.8819e-09, 6.3063e-11, -8.1361e-11, 9.8841e-08, 2.8673e-08, -3.1509e-10, -4.2146e-10, 9.7494e-11, -1.9902e-12,
      8.495e-09, -1.6091e-09, 1.006e-09, -3.6164e-11, 3.486e-13, 0.0, -8.4835e-11, 2.0952e-09, -3.4641e-12, -3.4658e-12,
      0.0, 0.0, 5.0635e-11, 9.8623e-11, 4.4608e-13, 0.0, 0.0, 0.0, 3.13e-11, 5.1863e-12, 0.0, 0.0, 0.0, 0.0, -0.31508,
      -0.16846, -0.03256, 0.027301, 0.00030451]
    - [5.4466e-09, -6.4598e-08, 7.4212e-09, -3.1803e-08, -5.4086e-09, -9.2663e-10, 5.0892e-08, 1.1471e-07, 1.0327e-07,
      6.1029e-09, 3.9644e-10, -4.5775e-11, -2.7047e-08, -1.3149e-07, 1.2903e-08, 1.2187e-09, 1.0473e-10, -2.5169e-12,
      -3.8288e-08, 6.9044e-09, 1.023e-09, -2.84e-11, -1.9001e-12, 0.0, -2.4875e-09, -2.3235e-09, -1.1965e-11, -5.6829e-12,
      0.0, 0.0, -2.3245e-11, -2.811e-10, 2.2176e-13, 0.0, 0.0, 0.0, -9.268e-11, -5.867e-12, 0.0, 0.0, 0.0, 0.0,
      1.2522, 1.0709, 0.59917, 0.039485, 0.0032849]
    - [-7.459e-08, 1.7943e-07, -9.3526e-08, 1.067e-07, 1.5014e-08, 3.5888e-09, 1.6729e-08, 6.3816e-09, -7.447e-09,
      5.0074e-09, -1.9078e-09, -1.4784e-10, 1.7065e-08, -1.0431e-07, -5.0822e-09, -7.0095e-10, 5.9588e-11, 2.5095e-12,
      -1.118e-08, 2.3275e-09, 3.4858e-11, 8.3462e-11, 7.0459e-12, 0.0, -4.3943e-10, -1.0953e-09, -4.3582e-11, -3.4204e-12,
      0.0, 0.0, 1.5514e-10, -1.4059e-10, -1.1016e-12, 0.0, 0.0, 0.0, -1.8842e-11, -4.086e-13, 0.0, 0.0, 0.0, 0.0,
      -0.078125, -0.33669, 0.053651, -0.05249, -0.0023497]
    - [9.9543e-08, -2.8668e-07, 5.4828e-08, -7.0129e-08, -2.2297e-08, -4.1545e-09, -2.0048e-07, 1.7544e-07, -1.9708e-07,
      -4.7716e-08, -1.0699e-09, 1.5444e-10, 3.6419e-08, -9.9887e-08, -1.739e-09, 3.9896e-10, 3.8365e-12, 7.7568e-12,
      -6.7795e-09, 1.6126e-08, -1.902e-10, -4.3389e-11, -7.6075e-12, 0.0, -2.351e-10, -1.5953e-09, -4.8828e-11,
      -1.8683e-12, 0.0, 0.0, 2.1399e-10, -3.9347e-11, -6.6483e-13, 0.0, 0.0, 0.0, -2.037e-11, 1.8378e-12, 0.0, 0.0,
      0.0, 0.0, 0.15697, -0.17828, 0.18205, -0.059954, -0.0011837]
    - [1.5445e-09, -2.0297e-08, 8.016e-09, -4.0604e-09, -8.3328e-11, -1.6254e-10, -7.7644e-09, -7.9502e-09, 3.0478e-09,
      -2.5158e-09, -5.6472e-10, 1.0523e-10, -3.5242e-09, -1.1655e-09, 2.3997e-09, 1.4765e-10, -2.9476e-10, 5.4145e-12,
      -2.858e-09, -4.8752e-09, -4.7846e-10, 1.2083e-10, -6.2593e-12, 0.0, 7.1724e-10, 1.2991e-09, 8.8054e-11, 1.3871e-11,
      0.0, 0.0, -4.0982e-10, 2.8815e-10, 1.1198e-12, 0.0, 0.0, 0.0, 7.3185e-11, -1.6054e-11, 0.0, 0.0, 0.0, 0.0,
      -2.3736, 0.13501, -0.11114, 0.056975, 0.0013101]
    - [-1.1699e-08, 4.6855e-09, -1.0161e-08, 3.2113e-09, -1.8665e-09, -3.5666e-10, 9.6865e-09, -2.667e-10, 1.5488e-08,
      5.8254e-09, 3.9147e-10, -5.3015e-10, -6.212e-09, -7.2526e-09, -6.7739e-09, -1.949e-09, 9.8882e-10, -1.9511e-12,
      3.1289e-09, 1.5465e-08, 1.185e-09, -4.6021e-10, 2.3237e-11, 0.0, -1.2617e-09, -7.3438e-09, -2.3764e-10, -3.9781e-11,
      0.0, 0.0, 1.6249e-09, -1.7022e-10, -1.1362e-12, 0.0, 0.0, 0.0, -9.856e-11, 4.4008e-11, 0.0, 0.0, 0.0, 0.0,
      -0.26246, -1.0527, 0.28298, -0.44967, -0.0035244]
    density_kg_m3:
    - [-1.4955e-07, -6.6225e-07, -3.5246e-08, -5.1685e-09, -6.4526e-10, 3.1213e-11, 1.2196e-06, 7.6847e-08, -8.9122e-10,
      1.5058e-09, -8.4576e-11, -2.5884e-11, -9.7069e-08, -1.7628e-09, 2.0172e-09, 3.4942e-10, 5.738e-11, 4.474e-13,
      3.0521e-09, 7.5932e-09, 2.9807e-10, -6.4758e-11, -1.8758e-12, 0.0, -1.5756e-09, -8.8571e-10, 1.7203e-11, 4.622e-14,
      0.0, 0.0, 2.0913e-10, 1.863e-10, 4.6672e-13, 0.0, 0.0, 0.0, -3.4836e-11, -4.2175e-12, 0.0, 0.0, 0.0, 0.0,
      1.5655, 0.051727, 0.43607, -0.020207, 0.00064473]
    - [2.1253e-06, -4.1834e-07, -3.5314e-09, 2.3743e-10, -3.3187e-10, 4.1572e-12, 2.7923e-08, 7.9795e-08, 1.5057e-09,
      3.7592e-10, 7.5854e-12, -6.3496e-12, -3.8272e-08, 1.236e-09, 9.8447e-10, -2.7278e-11, 1.0172e-11, 2.5555e-13,
      9.0831e-11, 2.9386e-10, 7.0943e-11, -1.4509e-11, -4.0111e-13, 0.0, -4.6464e-10, -1.9156e-10, 1.3341e-12, -2.2305e-13,
      0.0, 0.0, 2.1002e-11, 6.1166e-12, 2.7016e-14, 0.0, 0.0, 0.0, -1.2008e-11, -1.4782e-12, 0.0, 0.0, 0.0, 0.0,
      0.61865, 0.17001, 0.092336, -0.0014441, 0.00030706]
    - [2.5929e-07, -2.3374e-07, 7.0597e-08, 1.1957e-08, 9.6888e-10, 1.8526e-10, 4.4449e-07, -8.1478e-07, -2.7391e-08,
      -2.4544e-09, -3.298e-10, 1.3387e-11, 3.2557e-07, -1.6573e-08, 1.3508e-09, 1.6242e-10, -3.5802e-11, -3.4295e-12,
      2.1977e-09, -1.315e-08, 7.092e-10, 5.9692e-11, 3.6526e-13, 0.0, 3.3251e-09, 2.1748e-09, -1.4478e-11, -3.5628e-12,
      0.0, 0.0, -8.6587e-11, -1.022e-10, -1.0743e-13, 0.0, 0.0, 0.0, 8.8102e-11, 1.1099e-11, 0.0, 0.0, 0.0, 0.0,
      -5.5652, -1.1162, -0.68599, 0.05352, -0.0011609]
    - [1.1778e-08, -3.7575e-08, -1.1495e-08, -4.7736e-09, -7.1824e-10, -3.7837e-10, -5.6812e-09, -5.3635e-08, 4.0739e-08,
      1.5031e-08, 2.2006e-09, 6.1552e-11, 4.1272e-08, -1.1889e-07, -3.7592e-08, -4.3803e-09, -8.6052e-13, 6.331e-12,
      2.9244e-08, 5.2851e-08, -7.5795e-10, -2.0722e-10, 8.4673e-13, 0.0, -1.0279e-08, 2.7646e-09, 1.578e-10, 8.9253e-12,
      0.0, 0.0, -4.4386e-10, 2.4628e-10, 1.4197e-12, 0.0, 0.0, 0.0, -3.6756e-11, -1.3144e-11, 0.0, 0.0, 0.0, 0.0,
      1.1511, -1.9236, 2.4489, 0.34941, 0.0071216]
    - [-6.6203e-09, 1.9097e-08, -1.1769e-08, -8.4366e-10, 2.3666e-10, -1.3156e-10, 7.9112e-09, 1.3839e-08, -2.2061e-08,
      2.3825e-09, 9.9887e-10, 4.3215e-11, -6.057e-09, 5.3284e-08, -2.2015e-08, -2.6951e-09, -3.9948e-11, 4.2758e-12,
      -1.6589e-08, 4.0396e-08, -4.5858e-10, -6.3113e-11, 2.4339e-12, 0.0, -8.2841e-09, 3.4564e-09, 8.6652e-11, 5.0002e-12,
      0.0, 0.0, -7.5791e-10, 1.0048e-10, 3.2315e-13, 0.0, 0.0, 0.0, -5.0696e-11, -9.8524e-12, 0.0, 0.0, 0.0, 0.0,
      1.6436, 2.1744, 2.0861, 0.36222, 0.0038984]
    cp_J_kgK:
    - [-2.2258e-08, -3.4261e-07, 4.1299e-08, -2.7398e-09, -8.0061e-11, 7.8264e-11, -1.4741e-07, 9.4051e-08, -2.0112e-08,
      7.3274e-10, 7.8719e-12, -2.7231e-12, 1.2281e-08, -4.6871e-09, 2.9633e-09, -5.9138e-11, 4.5403e-13, -1.6084e-13,
      1.028e-09, 2.1734e-09, 2.0606e-10, -1.1807e-11, 4.6522e-14, 0.0, -2.6431e-10, -2.4466e-10, -4.8914e-12, -8.1332e-13,
      0.0, 0.0, 2.5446e-10, -2.8484e-11, -8.8013e-14, 0.0, 0.0, 0.0, 9.1857e-13, -2.1523e-12, 0.0, 0.0, 0.0, 0.0,
      -48.033, -4.9135, -0.15492, -0.059218, -0.00068138]
    - [-1.0415e-08, 5.5523e-10, 1.5305e-08, 6.3496e-10, 1.0698e-10, -2.6421e-11, -1.7191e-08, -9.7705e-08, 1.1672e-08,
      -1.1555e-09, -3.7262e-11, -2.3165e-12, -2.2456e-08, 1.3076e-08, -8.2e-10, 3.6565e-10, 2.2589e-11, -4.4813e-13,
      2.9526e-10, -3.9726e-09, -2.5472e-10, -1.3862e-11, 9.5225e-13, 0.0, 1.0475e-09, 6.1395e-10, -3.299e-12, -3.8995e-13,
      0.0, 0.0, -2.8433e-11, -3.4097e-11, -3.0167e-13, 0.0, 0.0, 0.0, 4.0247e-11, -8.5823e-13, 0.0, 0.0, 0.0, 0.0,
      -5.1162, -17.553, -1.7511, -0.0015785, 0.0032572]
    - [-4.8791e-09, -9.9066e-09, -5.1717e-09, -1.9201e-09, -4.9001e-10, -1.8933e-12, 1.0729e-08, 2.4075e-08, 2.087e-08,
      2.7241e-09, 3.367e-10, 1.8853e-11, -7.0207e-09, -3.7876e-08, -2.4549e-09, -9.05e-10, -3.8213e-11, 1.4244e-12,
      -3.7665e-09, 1.2027e-08, 1.7822e-10, -9.7299e-12, 1.2102e-13, 0.0, -1.0196e-09, -1.5893e-09, 3.9276e-11, 6.14e-13,
      0.0, 0.0, 3.1894e-10, -5.7485e-11, 1.9328e-12, 0.0, 0.0, 0.0, 1.6079e-11, -1.1219e-11, 0.0, 0.0, 0.0, 0.0,
      -1.4776, -1.8501, -5.0723, -0.17551, 0.0097651]
    - [2.7964e-09, 1.5756e-08, 5.9503e-09, 2.2641e-09, 5.4132e-10, -1.5429e-10, -3.439e-09, -2.8955e-08, -3.357e-09,
      -5.6381e-09, -4.8774e-10, -5.1497e-11, 4.0413e-09, 1.7386e-08, 1.0259e-08, 2.7151e-09, 1.1809e-10, -1.2385e-12,
      -5.6162e-09, -1.8753e-08, -2.5177e-09, -8.0705e-11, 6.667e-12, 0.0, 3.5312e-09, 2.4669e-09, -4.1794e-11, 2.7325e-12,
      0.0, 0.0, -3.3646e-10, 5.6906e-11, -4.3599e-12, 0.0, 0.0, 0.0, 6.7796e-11, 1.1234e-11, 0.0, 0.0, 0.0, 0.0,
      -0.67177, 0.14515, -1.785, -0.082457, 0.0049735]
    choice_of_form:
    - [-8.6371e-09, -1.2206e-07, 1.396e-08, -3.7699e-10, -8.7219e-11, 9.0288e-12, -4.8837e-08, 3.3362e-08, -7.4891e-09,
      -8.9501e-10, 1.0248e-11, -4.1372e-12, 5.3528e-09, 9.6435e-10, 1.6913e-09, 4.8821e-10, 5.8673e-11, -2.2592e-12,
      -2.9657e-10, -8.6672e-10, -3.2685e-10, -3.644e-11, 6.516e-13, 0.0, 1.1143e-10, 4.9069e-10, -1.6249e-11, -1.1376e-12,
      0.0, 0.0, 1.4802e-11, -7.0537e-11, -2.0386e-13, 0.0, 0.0, 0.0, 8.1274e-12, 3.555e-12, 0.0, 0.0, 0.0, 0.0,
      -17.46, -0.78167, -0.13211, -0.0050598, -0.0046812]
    - [2.3887e-08, 6.5459e-08, 2.0098e-08, 8.0684e-09, 1.1388e-09, 1.9693e-10, -2.3899e-08, -7.0627e-08, -3.1415e-08,
      -1.3858e-08, -2.6777e-09, -3.6224e-10, 3.3269e-08, 6.5179e-08, 3.1512e-08, 9.6397e-09, 8.3061e-10, -1.6428e-11,
      -1.5936e-08, -4.9962e-08, -1.1276e-08, -7.9452e-10, 3.8019e-11, 0.0, 8.3897e-09, 1.2497e-08, -7.5269e-11,
      -1.9153e-11, 0.0, 0.0, -1.4829e-09, -1.0234e-09, 2.2621e-12, 0.0, 0.0, 0.0, 1.9499e-10, 5.5109e-12, 0.0, 0.0,
      0.0, 0.0, -0.85054, 2.0637, -1.7845, 0.56056, -0.0048738]
    - [-3.6774e-08, -1.4287e-07, 2.4363e-09, 5.1853e-10, 1.8627e-10, 6.6381e-12, -6.1149e-08, -6.3012e-09, -3.5704e-09,
      -1.1077e-09, -3.0702e-10, -3.9706e-11, 1.1061e-08, 1.0573e-08, 3.2485e-09, 8.9705e-10, 8.0641e-11, -1.5575e-12,
      -1.4918e-09, -4.8725e-09, -1.1442e-09, -8.4207e-11, 4.0363e-12, 0.0, 8.1129e-10, 1.2413e-09, -8.0172e-12,
      -2.1698e-12, 0.0, 0.0, -1.4504e-10, -1.0219e-10, 2.0793e-14, 0.0, 0.0, 0.0, 2.0759e-11, -1.7523e-13, 0.0,
      0.0, 0.0, 0.0, -0.038177, 0.15881, -0.16546, 0.056515, -3.0656e-05]
    - [-1.4835e-08, 3.9992e-10, 5.0277e-09, 2.0427e-09, 2.8591e-10, 6.3332e-11, -2.7535e-08, -4.9052e-08, -6.5415e-09,
      -2.9922e-09, -6.2656e-10, -7.9442e-11, -5.0753e-08, 3.7381e-09, 6.8768e-09, 2.375e-09, 2.1353e-10, -2.6587e-12,
      -3.3247e-09, -1.1166e-08, -2.7482e-09, -2.4287e-10, 6.8616e-12, 0.0, 1.8914e-09, 3.1551e-09, 2.5105e-11, -2.4048e-12,
      0.0, 0.0, -3.6904e-10, -3.0226e-10, 1.1182e-12, 0.0, 0.0, 0.0, 3.0423e-11, -6.315e-12, 0.0, 0.0, 0.0, 0.0,
      0.0068714, 0.74484, -0.49876, 0.13475, -0.00068367]
    - [6.8811e-09, 2.5073e-08, 3.5118e-11, -1.5877e-09, -2.1889e-10, -1.2405e-10, -6.2834e-08, -2.8911e-08, 4.2455e-09,
      1.4999e-09, 4.9542e-10, 3.6219e-11, 1.82e-09, -3.0414e-09, -2.8818e-09, -2.2339e-09, -2.0944e-10, 3.3415e-12,
      3.0179e-09, 4.1754e-09, 3.9058e-09, 5.0562e-10, -8.3911e-12, 0.0, -7.8635e-10, -4.1587e-09, -2.348e-10, -2.3247e-12,
      0.0, 0.0, 5.5407e-10, 3.4741e-10, -2.9378e-12, 0.0, 0.0, 0.0, -7.8475e-11, -2.4524e-11, 0.0, 0.0, 0.0, 0.0,
      -0.72271, -1.6706, 0.47508, -0.31119, 0.010164]
    - [2.6226e-09, 8.6277e-09, -6.9925e-09, 1.7008e-09, 3.4526e-10, 3.4629e-11, -2.2946e-08, 3.2569e-09, -5.1325e-09,
      5.7504e-10, 3.529e-10, -4.9691e-11, 4.551e-09, -5.4621e-09, -1.0362e-08, 2.2351e-09, 4.5989e-10, 1.0042e-11,
      -1.4515e-09, 1.5353e-08, -1.0392e-08, -1.0914e-09, -1.0487e-12, 0.0, -1.9125e-09, 1.1435e-08, 3.0491e-10,
      1.3377e-11, 0.0, 0.0, -2.2977e-09, 1.3991e-09, 1.7074e-11, 0.0, 0.0, 0.0, -2.8199e-10, 5.669e-12, 0.0, 0.0,
      0.0, 0.0, 0.66352, 1.9664, 1.2304, 1.2349, 0.035025]
digest: sha256:7142a6bd579276f488e7b1232110fcef1dbdcfdeb402c32959209a3bb7f8cf9a
