# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-undecene
model: joint
version: 1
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
  q_ref: 4.253498
  q_scale: 1.168614
  p_ref: 30.9
  B: [47.05809917355373, -24.96719008264463, 2.4836363636363634]
  zero_T: 303.15
  zero_p: 0.1
coefficients:
  v:
    unit: m3/kg
    values:
    - [0.0013894768388405226, -0.00013544209183387427, -3.2518747070170715e-06, 5.306816365101994e-07, -4.822186963479543e-08,
      2.5868593491596876e-09]
    - [4.1271918492094825e-05, -1.2343368527968574e-05, 1.2150787787125156e-07, -2.7343797046999577e-08, -4.594870428627701e-09,
      -1.063395705513587e-09]
    - [1.0840482537155594e-06, -8.131087061516646e-07, 1.0918318564377872e-07, -2.5055529753504595e-09, 2.5140853785040737e-09,
      -4.685760862569451e-11]
    - [7.511498297826312e-08, -4.8809562742698e-07, 4.333529469375282e-08, -2.4857519392712042e-09, -1.3926985017147338e-10,
      0.0]
    - [-5.6165378973403945e-08, 3.872504441606551e-08, 4.6150474015978563e-10, -1.7401093778104753e-10, 0.0, 0.0]
    - [-1.1737238911575906e-08, -4.313154038774486e-10, 1.858689931206593e-11, 0.0, 0.0, 0.0]
    - [-5.97616933024617e-10, 6.776410929664865e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2376.2880427072323, 271.1725088179408, 13.942018327615425, 3.17263835544307, 0.04247104250289522]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1236.93711845, density_kg_m3: 742.869275897, cp_J_kgK: 2151.14990032,
  cv_J_kgK: 1767.78457534, alpha_p_1_K: 0.00100288393206, kappa_T_1_MPa: 0.00107061591087, kappa_S_1_MPa: 0.000879817019292,
  h_J_kg: 6.51141363051e-12, s_J_kgK: -1.70530256582e-13}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.558656473, cp_J_kgK: 2679.38792623, cv_J_kgK: 2289.68345339, alpha_p_1_K: 0.00131070255358,
  kappa_T_1_MPa: 0.00298559460893, h_J_kg: 312533.818294, s_J_kgK: 852.280360723}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1307.01093113, density_kg_m3: 737.065198084, cp_J_kgK: 2353.34377758,
  cv_J_kgK: 2017.25900734, alpha_p_1_K: 0.000789577291496, kappa_T_1_MPa: 0.000926529742546, kappa_S_1_MPa: 0.000794210555434,
  h_J_kg: 193299.853577, s_J_kgK: 375.180369012}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1676.77341013, density_kg_m3: 798.50450779, cp_J_kgK: 2055.95316745,
  cv_J_kgK: 1779.79601066, alpha_p_1_K: 0.000611781698639, kappa_T_1_MPa: 0.000514537295698, kappa_S_1_MPa: 0.000445424263898,
  h_J_kg: 99145.7299632, s_J_kgK: -99.0471489782}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1384.55869548, density_kg_m3: 735.272312211, cp_J_kgK: 2735.04588792,
  cv_J_kgK: 2482.84157053, alpha_p_1_K: 0.000578433626339, kappa_T_1_MPa: 0.00078152820074, kappa_S_1_MPa: 0.000709461846294,
  h_J_kg: 405889.610555, s_J_kgK: 736.250955737}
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on:
- {ref: 1-alkenes/joint@1, digest: 'sha256:f3b1f3cfd6e7dd084393e241cf732a0db80392d3df6bea188850f468a0d84292'}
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
    - [4.5356e-07, 9.2046e-07, 1.0593e-07, -2.5604e-08, 4.8677e-09, -1.0285e-10, 4.1107e-07, 1.0646e-07, 6.1386e-09,
      -9.8069e-10, 5.6001e-11, -2.4418e-11, 4.6566e-09, 1.4958e-08, 8.1379e-10, 1.6876e-10, 4.2884e-11, -1.4408e-12,
      -1.8313e-09, 6.5849e-09, 3.5269e-10, -3.2151e-11, 1.9844e-13, 0.0, 1.1749e-10, -1.3267e-10, 8.574e-12, -7.7713e-13,
      0.0, 0.0, 5.6522e-11, 1.1082e-10, 4.1553e-13, 0.0, 0.0, 0.0, 2.2364e-13, -6.4253e-15, 0.0, 0.0, 0.0, 0.0,
      0.088684, 0.059434, 0.085889, -0.0083564, 0.0004029]
    - [1.7144e-07, -2.6189e-07, 5.854e-07, -6.3635e-08, 1.4335e-08, 1.2294e-10, -4.9614e-07, 9.5695e-08, 6.991e-08,
      4.7148e-10, 4.8675e-10, -8.7236e-11, -1.7886e-07, 3.4884e-08, 6.5598e-09, -1.058e-09, 1.2623e-10, -5.3676e-12,
      -2.1666e-08, -5.4054e-10, 1.5965e-09, -1.4501e-10, 1.6682e-12, 0.0, -2.7518e-09, -1.1306e-09, 1.9676e-11,
      -5.1932e-12, 0.0, 0.0, -5.4991e-10, -9.0549e-11, 8.6094e-13, 0.0, 0.0, 0.0, -4.7373e-11, -9.2632e-12, 0.0,
      0.0, 0.0, 0.0, 1.5827, 1.6645, 0.45113, 0.11366, 0.0067221]
    - [1.7552e-07, -2.4695e-07, 2.3403e-07, -7.6854e-10, 1.0171e-08, 5.9994e-10, 3.6953e-09, 7.0581e-07, -1.2759e-08,
      2.5547e-09, 1.2511e-10, -7.7247e-11, 1.186e-07, 3.0019e-08, 3.3753e-10, -4.1997e-10, 9.7811e-11, -1.9229e-12,
      1.1337e-08, 2.8561e-09, 1.0412e-09, -4.0193e-11, 1.0767e-13, 0.0, 5.0625e-10, 2.7286e-09, -9.2317e-13, -3.4195e-12,
      0.0, 0.0, 2.084e-10, 1.3854e-10, 5.2663e-13, 0.0, 0.0, 0.0, 3.8249e-11, 6.9053e-12, 0.0, 0.0, 0.0, 0.0, -0.20729,
      -0.22942, -0.051898, 0.023896, -1.4254e-05]
    - [-1.6415e-08, -6.5859e-08, -2.3834e-08, -4.256e-08, -5.7359e-09, -1.0215e-09, 6.6437e-08, 1.9367e-07, 1.006e-07,
      3.5177e-09, 3.1423e-10, -2.6342e-11, -5.1821e-08, -1.1693e-07, 1.3026e-08, 1.2786e-09, 8.6619e-11, -1.7882e-12,
      -4.3109e-08, 9.1924e-09, 1.0742e-09, -3.2188e-11, -3.1478e-12, 0.0, -3.939e-09, -2.8157e-09, -1.5692e-11,
      -5.8283e-12, 0.0, 0.0, -3.518e-10, -3.4929e-10, 2.4961e-13, 0.0, 0.0, 0.0, -1.0623e-10, -6.0266e-12, 0.0,
      0.0, 0.0, 0.0, 1.2186, 1.1076, 0.62613, 0.037895, 0.0033289]
    - [-1.5874e-08, 1.4185e-07, -2.678e-08, 1.2258e-07, 1.5617e-08, 3.7548e-09, 5.9872e-08, -1.554e-08, 1.7355e-08,
      9.6854e-09, -1.7011e-09, -1.7128e-10, 1.4483e-08, -1.112e-07, -2.6327e-09, -7.5093e-10, 6.0786e-11, 1.4256e-12,
      -1.1897e-08, 1.563e-09, 1.3779e-10, 8.9235e-11, 6.797e-12, 0.0, -7.6892e-10, -1.2184e-09, -3.9238e-11, -3.6044e-12,
      0.0, 0.0, 4.0649e-11, -1.7311e-10, -9.8983e-13, 0.0, 0.0, 0.0, -2.7401e-11, -1.6477e-12, 0.0, 0.0, 0.0, 0.0,
      -0.16058, -0.24336, 0.094105, -0.03771, -0.001709]
    - [3.845e-08, -2.4106e-07, 7.0193e-09, -7.2457e-08, -1.9956e-08, -3.7834e-09, -1.7536e-07, 8.3415e-08, -2.072e-07,
      -4.6939e-08, -1.3988e-09, 1.5559e-10, 2.3911e-08, -9.7041e-08, -4.9506e-09, 4.4901e-10, -1.1911e-12, 8.2604e-12,
      -4.6844e-09, 1.4066e-08, -2.3049e-10, -2.7926e-11, -6.9699e-12, 0.0, -7.7789e-11, -1.7173e-09, -6.2182e-11,
      -1.8231e-12, 0.0, 0.0, 1.9199e-10, -7.5092e-11, -8.393e-13, 0.0, 0.0, 0.0, -1.3661e-11, 2.1366e-12, 0.0, 0.0,
      0.0, 0.0, 0.11336, -0.2438, 0.17589, -0.069758, -0.0018273]
    - [7.475e-09, -3.1665e-09, 3.7297e-09, -1.5929e-09, -2.1392e-09, -2.2609e-10, -1.679e-08, -3.7534e-09, -1.9881e-08,
      -6.0561e-09, 9.5092e-11, 4.4196e-10, 1.0563e-08, 4.4974e-09, 1.1997e-08, 1.1543e-09, -8.755e-10, 1.6903e-12,
      -1.0396e-08, -1.565e-08, -2.6732e-09, 3.4107e-10, -1.0168e-11, 0.0, 2.7506e-09, 5.0444e-09, 2.5393e-10, 4.0159e-11,
      0.0, 0.0, -1.1584e-09, 4.6852e-10, 4.5033e-13, 0.0, 0.0, 0.0, 1.2893e-10, -4.4112e-11, 0.0, 0.0, 0.0, 0.0,
      -0.483, 0.97005, -0.54994, 0.41642, 0.0023052]
    density_kg_m3:
    - [-3.6371e-07, -6.6831e-07, -4.6434e-08, -6.7986e-09, -7.2326e-10, 2.1557e-11, 1.2219e-06, 1.468e-07, 2.1004e-09,
      1.3197e-09, -1.1553e-10, -2.8395e-11, -1.1909e-07, 6.1985e-09, 3.7308e-09, 4.6901e-10, 5.2567e-11, 7.0338e-13,
      3.5946e-09, 9.1691e-09, 2.1476e-10, -6.0917e-11, -1.7254e-12, 0.0, -1.8607e-09, -1.2278e-09, 2.1339e-11, 3.5434e-13,
      0.0, 0.0, 1.78e-10, 2.1606e-10, 4.3025e-13, 0.0, 0.0, 0.0, -3.7829e-11, -4.8012e-12, 0.0, 0.0, 0.0, 0.0, 1.9892,
      0.21583, 0.42465, -0.029388, 0.0004841]
    - [-2.1385e-06, 4.5318e-07, 8.1175e-09, 1.1214e-09, 4.461e-10, 4.8765e-12, -5.6821e-08, -1.302e-07, -2.6942e-09,
      -4.2871e-10, -1.4641e-11, 8.0459e-12, 6.0308e-08, -2.0778e-09, -1.2586e-09, -2.4667e-12, -1.3676e-11, -4.4821e-13,
      4.0857e-10, -6.3119e-10, -2.6782e-11, 1.8246e-11, 4.2339e-13, 0.0, 9.0693e-10, 4.6391e-10, -2.7379e-12, 4.9194e-15,
      0.0, 0.0, 2.8308e-12, -1.1981e-11, -3.5917e-14, 0.0, 0.0, 0.0, 1.7548e-11, 2.1652e-12, 0.0, 0.0, 0.0, 0.0,
      -0.99189, -0.26018, -0.12838, 0.0065171, -0.00036002]
    - [3.1668e-07, -2.6734e-07, 8.0177e-08, 1.2387e-08, 1.1926e-09, 1.848e-10, 4.2501e-07, -8.0969e-07, -2.505e-08,
      -2.0334e-09, -3.0562e-10, 1.1998e-11, 3.1126e-07, -1.5011e-08, 1.1798e-09, 9.9068e-11, -2.4923e-11, -3.4078e-12,
      3.8087e-09, -8.9431e-09, 8.7951e-10, 3.8997e-11, -6.3729e-14, 0.0, 3.7986e-09, 2.7263e-09, -1.1753e-11, -3.662e-12,
      0.0, 0.0, 6.2602e-11, -6.4873e-11, -6.156e-15, 0.0, 0.0, 0.0, 8.397e-11, 1.0063e-11, 0.0, 0.0, 0.0, 0.0, -5.3712,
      -1.1596, -0.56571, 0.056436, -0.00079469]
    - [4.0063e-09, -3.8815e-08, -1.3384e-08, -4.9878e-09, -1.2939e-09, -3.838e-10, -4.3804e-09, -3.7047e-08, 4.7188e-08,
      1.5662e-08, 2.1844e-09, 6.0703e-11, 2.2826e-08, -1.2159e-07, -3.7373e-08, -4.3716e-09, -2.8996e-11, 7.0322e-12,
      3.0612e-08, 4.7106e-08, -8.6324e-10, -1.6573e-10, 1.1802e-12, 0.0, -8.075e-09, 2.3513e-09, 1.6718e-10, 9.9748e-12,
      0.0, 0.0, -2.5977e-10, 2.6211e-10, 9.7876e-13, 0.0, 0.0, 0.0, -3.5684e-11, -1.105e-11, 0.0, 0.0, 0.0, 0.0,
      0.77849, -1.9564, 2.2911, 0.33622, 0.0055317]
    - [5.2468e-12, 4.6713e-09, 1.8524e-08, 1.7682e-09, 2.5348e-11, 8.7312e-11, -1.0678e-08, -7.7705e-08, 1.2023e-08,
      -2.4916e-09, -6.8486e-10, -2.2378e-11, -2.9756e-08, -2.4443e-08, 1.3913e-08, 1.6767e-09, -8.4807e-12, -1.9562e-12,
      7.7019e-09, -2.409e-08, 2.9287e-10, 7.2937e-11, -1.0802e-12, 0.0, 4.9241e-09, -1.7019e-09, -5.2969e-11, -2.6925e-12,
      0.0, 0.0, 4.7384e-10, -2.4526e-11, -6.1459e-13, 0.0, 0.0, 0.0, 3.6869e-11, 9.2005e-12, 0.0, 0.0, 0.0, 0.0,
      -1.8665, -1.8496, -1.4087, -0.21196, -0.0041701]
    - [3.5391e-09, -1.7934e-08, 2.3263e-09, -4.8013e-10, -2.0939e-10, 1.2041e-10, -2.9178e-09, 4.7148e-08, 1.9071e-08,
      -3.6798e-09, -9.1226e-10, -3.3178e-11, 1.8845e-08, -3.5641e-08, 2.0611e-08, 2.4421e-09, 5.307e-12, -3.0226e-12,
      7.8954e-09, -3.2271e-08, 2.4206e-10, 8.5055e-11, -1.9548e-12, 0.0, 5.952e-09, -2.9055e-09, -7.8562e-11, -2.2995e-12,
      0.0, 0.0, 5.9394e-10, -9.4495e-12, -6.2178e-13, 0.0, 0.0, 0.0, 3.5228e-11, 9.5986e-12, 0.0, 0.0, 0.0, 0.0,
      -0.62979, -2.0257, -1.8311, -0.31464, -0.0045993]
    cp_J_kgK:
    - [-8.5458e-08, -3.349e-07, 4.4162e-08, -3.0752e-09, 1.1963e-10, 8.4675e-11, -1.6266e-07, 9.3926e-08, -2.0551e-08,
      1.1134e-09, -3.752e-11, -5.7972e-12, 1.3943e-08, -4.6013e-10, 3.6049e-09, -1.1145e-10, -4.9663e-12, 3.9307e-14,
      2.7768e-09, 2.9213e-09, 2.1168e-10, -1.5943e-11, 4.274e-13, 0.0, 1.0005e-10, -2.2414e-10, -2.1272e-12, -7.7773e-13,
      0.0, 0.0, 3.0167e-10, -2.477e-11, -1.7983e-13, 0.0, 0.0, 0.0, 8.9343e-12, -2.2854e-12, 0.0, 0.0, 0.0, 0.0,
      -43.833, -5.0206, -0.088007, -0.042906, -0.00013073]
    - [1.5638e-08, -1.0451e-08, -1.7185e-08, -3.0448e-10, -6.0435e-11, 1.5447e-11, 3.9275e-08, 9.4232e-08, -1.3934e-08,
      4.5656e-10, -2.2717e-11, -4.6943e-12, 2.8208e-08, -1.3064e-08, 3.0358e-09, -1.4211e-10, -1.7027e-11, 2.2835e-13,
      -3.4892e-11, 5.4545e-12, 1.4427e-10, 1.2091e-11, -1.5112e-13, 0.0, -6.0679e-10, -8.1857e-10, 9.5628e-13, 5.6345e-13,
      0.0, 0.0, -4.5381e-12, 3.5982e-11, 7.9471e-14, 0.0, 0.0, 0.0, -3.841e-11, 1.1388e-12, 0.0, 0.0, 0.0, 0.0,
      5.2696, 17.493, 1.761, 0.017113, -0.0033909]
    - [-5.9891e-09, -6.5841e-09, -4.8582e-09, -2.0009e-09, -3.7623e-10, -8.6608e-11, 1.1644e-08, 2.8156e-08, 2.1113e-08,
      1.186e-09, 1.4556e-10, -2.3536e-12, -1.1848e-08, -3.0077e-08, 2.0995e-10, -1.0845e-10, -9.7486e-14, 6.365e-13,
      -6.9067e-09, 7.8197e-09, -5.2571e-10, -2.3445e-11, 1.8872e-12, 0.0, -1.3743e-10, -8.6896e-10, 2.5212e-11,
      2.1729e-12, 0.0, 0.0, 2.3974e-10, 1.9177e-11, 5.931e-13, 0.0, 0.0, 0.0, 2.3049e-11, -6.2177e-12, 0.0, 0.0,
      0.0, 0.0, -1.7066, -1.8841, -5.3119, -0.15626, 0.0088497]
    choice_of_form:
    - [-1.3987e-07, -3.4348e-07, -1.9445e-09, -5.2895e-10, -5.8487e-11, -3.0816e-11, -1.5712e-07, 4.3595e-09, 2.2907e-09,
      6.2769e-10, 3.0144e-11, 4.9497e-12, -1.7108e-10, 8.1684e-09, -9.6308e-10, -2.9324e-10, -2.7107e-11, 1.0124e-12,
      1.1617e-09, 1.1353e-09, 2.3741e-10, 2.015e-11, -9.5843e-13, 0.0, -2.2144e-10, -3.0012e-10, -5.7163e-12, 2.6892e-13,
      0.0, 0.0, 4.0496e-11, 3.6293e-11, -3.2595e-14, 0.0, 0.0, 0.0, -9.6124e-12, 1.3144e-12, 0.0, 0.0, 0.0, 0.0,
      2.7031, -0.063376, 0.05232, -0.010215, 0.00027483]
    - [-4.9042e-08, -1.3699e-07, 5.3242e-09, 6.1648e-10, 1.614e-10, 3.4858e-11, -6.3308e-08, 1.6107e-08, -4.0433e-09,
      -1.1703e-09, -2.5699e-10, -1.6086e-11, 3.1603e-09, 5.5465e-09, 3.3621e-09, 8.4779e-10, 7.8021e-11, -2.5051e-12,
      -1.449e-09, -4.0763e-09, -7.6206e-10, -7.2039e-11, 3.1998e-12, 0.0, 6.9753e-10, 8.2084e-10, -1.6593e-11, -2.4834e-12,
      0.0, 0.0, -2.685e-11, -1.093e-10, -2.7463e-13, 0.0, 0.0, 0.0, 2.4044e-11, 3.2964e-12, 0.0, 0.0, 0.0, 0.0,
      -9.2484, -0.1291, -0.21963, 0.0221, -0.0032295]
    - [3.8834e-08, -1.7137e-08, -2.9572e-09, -5.9209e-10, -6.0264e-11, 1.7712e-11, 7.8733e-08, 1.8439e-07, 1.8767e-09,
      -1.8954e-10, -1.553e-10, -1.9681e-11, 7.2347e-08, 3.5627e-08, 2.0379e-09, 4.1578e-10, 2.7506e-11, 1.0259e-13,
      6.0265e-10, -2.2091e-09, -5.4755e-10, -1.8119e-11, 2.0937e-12, 0.0, 3.4288e-10, 1.5642e-10, -6.5131e-12, -1.3429e-12,
      0.0, 0.0, -2.3517e-11, -2.8423e-11, -4.184e-13, 0.0, 0.0, 0.0, 1.4659e-11, -3.3085e-13, 0.0, 0.0, 0.0, 0.0,
      0.21446, -0.14047, -0.11917, 0.0013847, 0.0011221]
    - [-1.6562e-08, -6.4532e-08, -2.4171e-08, -9.0786e-09, -1.3118e-09, -3.518e-10, 4.3706e-08, 1.2826e-07, 3.6624e-08,
      1.5489e-08, 2.7774e-09, 2.588e-10, -2.8842e-08, -9.2197e-08, -3.3719e-08, -9.0244e-09, -6.6383e-10, 1.2417e-11,
      2.0529e-08, 4.7669e-08, 9.8951e-09, 7.1017e-10, -2.7299e-11, 0.0, -8.0961e-09, -1.0177e-08, 9.3972e-11, 1.8576e-11,
      0.0, 0.0, 1.086e-09, 1.0378e-09, -3.5379e-12, 0.0, 0.0, 0.0, -2.0178e-10, -1.1559e-11, 0.0, 0.0, 0.0, 0.0,
      0.8655, -1.5032, 1.9685, -0.44767, 0.010369]
    - [-8.3032e-09, 3.1644e-08, -8.3925e-09, -3.3314e-09, -7.0667e-10, -8.614e-11, 6.6735e-09, -6.6929e-08, 1.4845e-08,
      5.0378e-09, 1.3021e-09, 1.5731e-10, 3.4333e-09, 4.8816e-08, -1.1777e-08, -4.3218e-09, -4.3701e-10, 1.033e-11,
      7.7461e-09, 1.591e-08, 6.5105e-09, 6.4971e-10, -2.071e-11, 0.0, -2.9253e-09, -6.638e-09, -1.8158e-10, 1.0665e-12,
      0.0, 0.0, 8.7014e-10, 5.3561e-10, -5.4017e-12, 0.0, 0.0, 0.0, -1.0883e-10, -1.7892e-11, 0.0, 0.0, 0.0, 0.0,
      -0.30185, -0.9432, 0.5721, -0.43101, 0.020624]
    - [2.8829e-09, -8.3803e-10, 6.5071e-09, -2.636e-09, -2.3443e-10, 4.0453e-11, -2.3405e-09, 1.7448e-08, 3.7904e-09,
      -5.4592e-10, -8.2518e-11, 1.1e-10, -2.1396e-09, 1.8962e-09, 9.88e-09, -3.837e-09, -5.8498e-10, -2.397e-11,
      -1.3769e-09, -9.5484e-09, 1.3124e-08, 1.1383e-09, 9.4883e-12, 0.0, 4.0443e-10, -1.4021e-08, -2.0905e-10, -1.7104e-11,
      0.0, 0.0, 2.4053e-09, -1.3746e-09, -1.3083e-11, 0.0, 0.0, 0.0, 1.6301e-10, -1.4595e-11, 0.0, 0.0, 0.0, 0.0,
      -0.72415, -1.5126, -1.4237, -1.4352, -0.053303]
digest: sha256:8933661d65fcea04a9d472e8fcfaad421eaa6dc425af223dd256a494cd63e922
