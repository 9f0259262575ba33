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
    - [0.0013673674136365013, -0.00012915262522553926, -3.4934625297530597e-06, 5.463727905000516e-07, -4.7014728853061883e-08,
      2.9183753447702794e-09]
    - [3.794000439940276e-05, -1.0958340916498022e-05, 1.3884888196898978e-07, -1.3958326746935017e-08, -4.891280415042659e-09,
      -1.0833859023782026e-09]
    - [1.1035766957278511e-06, -6.119348154871967e-07, 9.441709908657311e-08, -3.6152587482003468e-09, 2.3600906630144657e-09,
      -4.6850716877723123e-11]
    - [1.6582284172372186e-07, -4.3457499604484285e-07, 4.164010932960645e-08, -2.451749088909934e-09, -1.393025946643187e-10,
      0.0]
    - [-3.9561056453927396e-08, 3.882282370398944e-08, 4.6287222000025766e-10, -1.7412015115123098e-10, 0.0, 0.0]
    - [-9.745701804560799e-09, 2.8867648199090774e-10, 1.8598397888707484e-11, 0.0, 0.0, 0.0]
    - [-5.046279074921882e-10, 6.786119336901023e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2379.139721292898, 270.16336524225017, 14.099050664309987, 3.156409738425185, 0.04224935476982993]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1276.1962042, density_kg_m3: 758.205920542, cp_J_kgK: 2149.77010151,
  cv_J_kgK: 1794.43455735, alpha_p_1_K: 0.000928549987062, kappa_T_1_MPa: 0.000970157679373, kappa_S_1_MPa: 0.00080980029666,
  h_J_kg: 0.0, s_J_kgK: -0.0}
- {T_K: 433.15, p_MPa: 0.1, speed_of_sound_m_s: 838.139709121, density_kg_m3: 661.546245099, cp_J_kgK: 2683.07520185,
  cv_J_kgK: 2319.83894556, alpha_p_1_K: 0.0011750234237, kappa_T_1_MPa: 0.00248875397945, kappa_S_1_MPa: 0.00215182504146,
  h_J_kg: 312283.124334, s_J_kgK: 851.572426267}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1337.26227783, density_kg_m3: 752.086553666, cp_J_kgK: 2356.8503933,
  cv_J_kgK: 2043.75251267, alpha_p_1_K: 0.000740564557368, kappa_T_1_MPa: 0.000857437946296, kappa_S_1_MPa: 0.000743530841916,
  h_J_kg: 193827.611471, s_J_kgK: 380.813439899}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1699.87581871, density_kg_m3: 810.852958581, cp_J_kgK: 2068.32908488,
  cv_J_kgK: 1810.19910993, alpha_p_1_K: 0.000580256325385, kappa_T_1_MPa: 0.000487659618366, kappa_S_1_MPa: 0.000426799107341,
  h_J_kg: 99232.9941607, s_J_kgK: -91.4229274225}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1419.57634702, density_kg_m3: 749.659482951, cp_J_kgK: 2704.80705132,
  cv_J_kgK: 2447.78299175, alpha_p_1_K: 0.000570414640894, kappa_T_1_MPa: 0.000731445258607, kappa_S_1_MPa: 0.000661939735238,
  h_J_kg: 405879.735412, s_J_kgK: 743.987912797}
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
    - [2.6038e-07, 9.9341e-07, -5.1892e-08, -6.5647e-09, 9.3441e-10, -2.4654e-11, 4.5266e-07, -3.6156e-08, -5.4569e-09,
      -5.3655e-10, -9.937e-11, 1.163e-12, 1.5993e-08, 3.5403e-09, -1.2785e-09, 3.6734e-10, 2.4927e-12, -4.289e-14,
      5.3503e-10, 4.471e-09, -1.7757e-10, 5.7514e-12, 2.7073e-13, 0.0, 4.8416e-10, -3.2206e-10, 2.5548e-12, 9.2198e-13,
      0.0, 0.0, 1.1869e-10, 1.0035e-10, 9.3635e-14, 0.0, 0.0, 0.0, 5.3017e-12, 7.0696e-13, 0.0, 0.0, 0.0, 0.0, -0.16625,
      -0.24453, -0.019439, -0.037541, -0.0010734]
    - [-5.0008e-08, 5.6495e-08, -1.0379e-07, 1.1147e-08, -2.687e-09, 1.3169e-12, 6.0721e-08, -7.3288e-09, -1.6342e-08,
      -1.226e-09, -1.8499e-10, 6.5088e-12, 2.7567e-08, 1.13e-09, -1.9122e-09, 7.9967e-12, -1.0549e-11, 1.5139e-12,
      4.903e-09, 2.6289e-10, -3.0967e-10, 2.169e-11, 4.939e-13, 0.0, 3.4476e-10, 1.6741e-10, -1.2639e-11, 2.4584e-15,
      0.0, 0.0, 1.1095e-10, 5.8457e-12, -2.4043e-13, 0.0, 0.0, 0.0, 1.9767e-11, 3.7374e-12, 0.0, 0.0, 0.0, 0.0,
      -0.33271, -0.32217, -0.088954, -0.029241, -0.0016464]
    - [-4.0786e-08, 5.4551e-08, -4.7649e-08, 2.8077e-10, -2.3397e-09, -2.0074e-10, 1.2303e-08, -1.144e-07, 8.6085e-09,
      -9.2525e-10, -4.2346e-11, 4.1684e-12, -2.1857e-08, -1.7719e-08, 2.3534e-10, 1.4715e-10, 2.2074e-12, 4.5217e-13,
      -5.0534e-09, 7.7693e-10, -1.7132e-10, 1.0452e-11, 6.2723e-13, 0.0, -3.0936e-10, -7.8339e-10, -1.0339e-11,
      -6.0086e-13, 0.0, 0.0, -1.8625e-11, -1.0781e-10, -4.5678e-13, 0.0, 0.0, 0.0, -3.0207e-11, -1.8276e-12, 0.0,
      0.0, 0.0, 0.0, 0.19289, 0.068867, 0.052079, -0.011525, 2.915e-05]
    - [-1.0544e-09, -1.0479e-08, -7.3506e-09, -3.3461e-09, -9.1168e-10, -1.4491e-10, 2.4753e-08, 6.3499e-08, 2.8171e-08,
      4.0951e-09, 1.7833e-10, -2.4693e-10, -5.9779e-09, -4.1423e-08, -9.8759e-10, -4.1603e-10, 4.7671e-10, -2.617e-12,
      -7.6316e-09, 9.4213e-09, 1.1803e-09, -1.6842e-10, 9.4971e-12, 0.0, -1.8754e-09, -3.5939e-09, -1.4368e-10,
      -2.2484e-11, 0.0, 0.0, 4.3748e-10, -4.0591e-10, -1.1903e-12, 0.0, 0.0, 0.0, -8.0664e-11, 2.2286e-11, 0.0,
      0.0, 0.0, 0.0, 0.71275, -0.16501, 0.34886, -0.17038, -0.0015839]
    - [-1.3106e-09, -4.8755e-09, -2.3723e-09, -1.0822e-09, -1.7725e-10, -1.8188e-10, -1.3377e-09, -1.9419e-09, -4.8723e-09,
      2.3281e-09, 2.9007e-10, -3.6408e-10, -3.161e-09, -1.0406e-09, -8.7561e-09, -1.2763e-09, 7.3022e-10, -4.5323e-12,
      7.5363e-09, 1.2373e-08, 1.5795e-09, -2.8366e-10, 1.4515e-11, 0.0, -1.3108e-09, -4.2065e-09, -2.1797e-10, -3.2831e-11,
      0.0, 0.0, 9.6672e-10, -4.6731e-10, -1.4579e-12, 0.0, 0.0, 0.0, -9.6998e-11, 3.6285e-11, 0.0, 0.0, 0.0, 0.0,
      1.1207, -0.67312, 0.35997, -0.29123, -0.0030473]
    - [-3.7642e-09, -1.8184e-08, 1.757e-10, -2.4206e-10, -2.1632e-10, -2.9868e-10, -8.1142e-09, 6.165e-09, 3.1022e-10,
      1.3178e-09, -2.527e-10, -2.9427e-10, -3.2411e-09, -1.4961e-08, -4.4094e-09, -1.3432e-09, 4.2305e-10, 2.3151e-12,
      2.7521e-09, 7.5915e-09, 5.4138e-10, -1.5871e-10, 1.0222e-11, 0.0, -8.2839e-10, -3.384e-09, -1.3752e-10, -1.6748e-11,
      0.0, 0.0, 6.8901e-10, -9.473e-11, -3.4754e-13, 0.0, 0.0, 0.0, 3.1012e-11, 2.019e-11, 0.0, 0.0, 0.0, 0.0, -1.4179,
      -0.57466, 0.15512, -0.23168, -0.0032715]
    density_kg_m3:
    - [-2.1009e-06, 2.8827e-07, -1.8286e-08, -3.3278e-09, -2.5109e-12, -2.9655e-11, 1.782e-07, 7.8041e-08, 3.0891e-09,
      4.3919e-10, 3.8159e-11, -1.7288e-12, -3.8714e-08, 1.5692e-09, -8.01e-10, 6.4731e-11, 7.5212e-12, 5.0202e-13,
      3.6232e-10, 3.9626e-09, -1.2867e-10, -9.9314e-12, -6.833e-14, 0.0, -4.9792e-10, -4.0429e-10, 6.2512e-12, 9.0043e-13,
      0.0, 0.0, 3.7686e-11, 5.8925e-11, 7.2411e-14, 0.0, 0.0, 0.0, -1.1292e-11, -1.4254e-12, 0.0, 0.0, 0.0, 0.0,
      0.70026, 0.034744, 0.13033, -0.010766, -2.1487e-05]
    - [-4.9247e-07, 3.8862e-07, 5.5052e-08, 8.4463e-09, 9.5888e-10, 7.6463e-11, -4.5978e-07, -4.3863e-07, -1.3108e-08,
      -2.2244e-09, -1.6215e-10, 1.9919e-11, 2.0724e-07, -6.0715e-09, -2.185e-10, -2.1524e-11, -4.5331e-11, -2.1112e-12,
      -1.0089e-09, -1.1009e-08, 1.7236e-10, 6.4041e-11, 1.2268e-12, 0.0, 2.8507e-09, 1.6944e-09, -2.1205e-11, -1.9382e-12,
      0.0, 0.0, -1.164e-10, -1.5216e-10, -2.7735e-13, 0.0, 0.0, 0.0, 6.2641e-11, 7.6619e-12, 0.0, 0.0, 0.0, 0.0,
      -3.6038, -0.55513, -0.59385, 0.032235, -0.00089516]
    - [1.6466e-07, -2.9079e-07, 4.2947e-08, 7.1021e-09, 5.9279e-10, 1.303e-10, 5.1276e-07, -5.2827e-07, -1.825e-08,
      -1.2212e-09, -2.2469e-10, 4.3676e-12, 1.9406e-07, -9.9789e-09, 1.0072e-09, 1.0116e-10, -1.1949e-11, -2.1859e-12,
      2.0522e-09, -5.604e-09, 5.9392e-10, 2.1283e-11, -1.3718e-13, 0.0, 1.8868e-09, 1.5531e-09, -3.5186e-12, -2.4118e-12,
      0.0, 0.0, 6.9865e-12, -2.8873e-11, 4.3458e-14, 0.0, 0.0, 0.0, 5.1253e-11, 6.1605e-12, 0.0, 0.0, 0.0, 0.0,
      -3.3669, -0.65012, -0.30121, 0.039717, -0.00040526]
    - [2.525e-09, -4.4886e-08, -1.5795e-08, -5.1301e-09, -9.3076e-10, -3.9384e-10, 1.0235e-08, -2.0797e-08, 4.107e-08,
      1.5399e-08, 2.2724e-09, 6.0986e-11, 2.1409e-08, -1.1164e-07, -3.8741e-08, -4.4721e-09, -4.802e-12, 6.8503e-12,
      2.7618e-08, 5.35e-08, -9.6082e-10, -2.0136e-10, 1.1364e-12, 0.0, -9.972e-09, 2.7782e-09, 1.6253e-10, 9.6169e-12,
      0.0, 0.0, -4.18e-10, 2.7123e-10, 1.3957e-12, 0.0, 0.0, 0.0, -4.0313e-11, -1.396e-11, 0.0, 0.0, 0.0, 0.0, 1.2124,
      -1.8042, 2.4869, 0.36367, 0.0069071]
    - [-5.113e-09, 2.3168e-08, -1.2355e-08, -9.7212e-10, 1.8155e-10, -1.2063e-10, -8.8317e-09, 2.4473e-08, -2.1311e-08,
      2.8226e-09, 9.6025e-10, 3.9982e-11, -5.5651e-09, 4.6037e-08, -2.141e-08, -2.7476e-09, -2.9651e-11, 3.6219e-12,
      -1.3168e-08, 3.7503e-08, -2.7066e-10, -7.2769e-11, 2.3689e-12, 0.0, -7.5788e-09, 3.2886e-09, 8.7307e-11, 3.8435e-12,
      0.0, 0.0, -7.4396e-10, 3.9113e-11, 3.6588e-13, 0.0, 0.0, 0.0, -5.0163e-11, -9.9991e-12, 0.0, 0.0, 0.0, 0.0,
      1.6218, 2.5398, 2.1065, 0.35092, 0.0044567]
    cp_J_kgK:
    - [-4.7069e-08, -3.3169e-07, 4.2196e-08, -2.7482e-09, 2.2824e-11, 8.4517e-11, -1.5153e-07, 8.6757e-08, -2.0255e-08,
      9.0581e-10, -1.3563e-11, -4.0202e-12, 1.2792e-08, -2.7306e-09, 3.3653e-09, -8.0582e-11, -2.3448e-12, -4.8118e-14,
      1.2974e-09, 2.2689e-09, 2.1048e-10, -1.3978e-11, 2.578e-13, 0.0, -2.4467e-11, -2.4224e-10, -3.7948e-12, -8.4073e-13,
      0.0, 0.0, 2.8517e-10, -2.9393e-11, -1.4068e-13, 0.0, 0.0, 0.0, 5.5234e-12, -2.3895e-12, 0.0, 0.0, 0.0, 0.0,
      -45.401, -4.9727, -0.14051, -0.051774, -0.0003141]
    - [-1.1492e-08, 2.7633e-09, 1.3311e-08, 2.9149e-10, 3.8311e-11, -3.181e-11, -2.1698e-08, -8.1083e-08, 1.2139e-08,
      -5.8212e-10, -1.3144e-11, -4.2353e-14, -2.2223e-08, 9.2287e-09, -1.832e-09, 1.9914e-10, 1.6513e-11, -3.3753e-13,
      2.5067e-10, -1.3646e-09, -1.4088e-10, -6.3496e-12, 3.9866e-13, 0.0, 6.8751e-10, 4.8601e-10, -8.8063e-13, -3.865e-14,
      0.0, 0.0, 2.0896e-11, -2.7237e-11, -2.234e-13, 0.0, 0.0, 0.0, 3.0347e-11, -3.1381e-13, 0.0, 0.0, 0.0, 0.0,
      -4.4551, -15.182, -1.6567, 0.0039926, 0.0032028]
    - [4.0385e-09, 5.1063e-09, 4.1328e-09, 1.7181e-09, 3.4178e-10, 4.2236e-11, -1.0571e-08, -2.1809e-08, -1.9032e-08,
      -1.4341e-09, -2.1678e-10, -9.3031e-12, 7.4042e-09, 3.0468e-08, 3.4785e-11, 4.923e-10, 2.1464e-11, -1.0297e-12,
      6.0457e-09, -8.123e-09, 1.5727e-10, 1.8799e-11, -1.0599e-12, 0.0, 2.5874e-10, 1.3391e-09, -3.8014e-11, -1.4258e-12,
      0.0, 0.0, -2.9483e-10, 7.1425e-11, -1.3121e-12, 0.0, 0.0, 0.0, -3.8184e-11, 8.9042e-12, 0.0, 0.0, 0.0, 0.0,
      1.4481, 1.4828, 5.219, 0.18, -0.011299]
    - [2.8129e-09, 1.4257e-08, 4.1038e-09, 2.5315e-09, 3.6179e-10, -1.0178e-10, -3.5217e-09, -2.3343e-08, -4.2282e-09,
      -4.6978e-09, -3.7895e-10, -5.9424e-11, 3.9839e-09, 1.5144e-08, 7.2353e-09, 3.1738e-09, 1.4849e-10, -1.5489e-12,
      -3.6881e-09, -1.4073e-08, -3.0388e-09, -1.0633e-10, 8.4574e-12, 0.0, 2.2182e-09, 4.0533e-09, -5.5357e-11,
      5.8795e-13, 0.0, 0.0, -6.4097e-10, 1.5565e-10, -4.8565e-12, 0.0, 0.0, 0.0, 3.093e-11, 7.4808e-12, 0.0, 0.0,
      0.0, 0.0, -0.33431, 0.22566, -0.89258, -0.041399, 0.00088704]
    choice_of_form:
    - [1.3814e-08, 8.9969e-08, -1.0375e-08, 6.052e-11, 8.9536e-15, -1.8761e-11, 3.8405e-08, -2.5883e-08, 5.0187e-09,
      9.2945e-10, 1.0305e-10, 8.4201e-12, -3.1394e-09, -1.3125e-09, -2.2736e-09, -6.3424e-10, -7.1702e-11, 2.6844e-12,
      1.1865e-10, 1.9956e-09, 4.7806e-10, 4.9051e-11, -1.982e-12, 0.0, -3.707e-10, -6.5292e-10, 2.2258e-11, 2.1584e-12,
      0.0, 0.0, -1.4283e-11, 8.6772e-11, 2.3142e-13, 0.0, 0.0, 0.0, -1.4619e-11, -2.1141e-12, 0.0, 0.0, 0.0, 0.0,
      12.725, 0.77044, 0.1971, 0.0022273, 0.0040554]
    - [-5.6942e-08, -1.85e-07, -1.379e-09, -7.932e-10, -3.0644e-11, -4.1436e-11, -7.6004e-08, 6.3176e-09, 2.103e-09,
      1.0433e-09, 1.0918e-10, 1.5899e-11, 1.7494e-10, -1.9056e-11, -1.8614e-09, -6.1468e-10, -4.5162e-11, 8.6454e-13,
      1.3317e-09, 2.9135e-09, 6.4754e-10, 3.6599e-11, -1.651e-12, 0.0, -5.015e-10, -7.4401e-10, 8.0562e-12, 5.9669e-13,
      0.0, 0.0, 8.5207e-11, 6.3777e-11, -1.7342e-13, 0.0, 0.0, 0.0, -1.2622e-11, -1.2099e-12, 0.0, 0.0, 0.0, 0.0,
      0.26185, -0.14686, 0.1189, -0.032556, 0.0012186]
    - [1.4572e-08, 3.6671e-08, 2.1628e-08, 8.6461e-09, 1.1775e-09, 2.6614e-10, -3.3437e-08, -7.6549e-08, -3.1301e-08,
      -1.3952e-08, -2.9187e-09, -3.4828e-10, 2.7976e-08, 6.3987e-08, 3.2954e-08, 1.008e-08, 8.0486e-10, -1.6745e-11,
      -1.7093e-08, -4.9855e-08, -1.1611e-08, -7.8273e-10, 3.8176e-11, 0.0, 8.4119e-09, 1.2277e-08, -1.0791e-10,
      -2.2391e-11, 0.0, 0.0, -1.3491e-09, -1.079e-09, 2.9595e-12, 0.0, 0.0, 0.0, 2.1552e-10, 1.1737e-11, 0.0, 0.0,
      0.0, 0.0, -0.83472, 1.6974, -2.0653, 0.53426, -0.0055581]
    - [1.6573e-08, -1.2829e-08, -5.4181e-09, -1.2167e-09, -1.4392e-10, -3.0061e-12, 3.4559e-08, 9.3026e-08, 4.0319e-09,
      1.1843e-09, 2.0178e-10, 2.4846e-11, 4.3166e-08, 8.7502e-09, -1.8821e-09, -6.1158e-10, -6.0591e-11, 1.3325e-12,
      1.6279e-09, 3.2996e-09, 5.8034e-10, 6.1039e-11, -9.7204e-13, 0.0, -5.6686e-10, -8.7231e-10, -1.5371e-11, 8.8221e-13,
      0.0, 0.0, 8.5676e-11, 1.5931e-10, -8.8421e-13, 0.0, 0.0, 0.0, -1.6343e-11, 6.3292e-12, 0.0, 0.0, 0.0, 0.0,
      0.16268, -0.21567, 0.1213, -0.030041, 0.0023381]
    - [-1.5206e-09, 1.3003e-09, -5.0451e-09, 2.9285e-09, 3.8462e-10, 3.1149e-11, -4.9156e-09, -1.0406e-08, -6.2697e-09,
      -2.6537e-10, 5.6425e-11, -1.113e-10, 2.4143e-09, -4.8513e-09, -8.677e-09, 3.5191e-09, 6.8059e-10, 1.4739e-11,
      -4.7069e-10, 1.016e-08, -1.2943e-08, -1.3698e-09, -5.3881e-13, 0.0, -7.7925e-10, 1.41e-08, 3.2161e-10, 5.2164e-12,
      0.0, 0.0, -2.5054e-09, 1.3407e-09, 2.1048e-11, 0.0, 0.0, 0.0, -2.0732e-10, -3.2289e-12, 0.0, 0.0, 0.0, 0.0,
      0.6285, 1.4601, 1.3317, 1.3895, 0.050188]
    lack_of_fit:
    - [-1.0069e-07, 2.9598e-07, -3.6543e-08, 2.4783e-08, -9.2879e-09, 3.2266e-09, -1.6112e-07, -1.3027e-07, 2.2854e-08,
      -4.4278e-08, -4.3851e-09, -1.0574e-09, -1.5443e-09, 1.3863e-07, 4.9572e-08, -2.8728e-09, 2.4967e-09, -5.0312e-11,
      1.299e-08, -1.016e-07, 3.7751e-08, -2.6611e-09, -1.4194e-10, 0.0, 1.1666e-08, -1.5559e-08, 4.5111e-10, -1.833e-10,
      0.0, 0.0, 5.7308e-09, -3.2982e-10, 2.0029e-11, 0.0, 0.0, 0.0, 2.0498e-10, 4.4591e-11, 0.0, 0.0, 0.0, 0.0,
      9.0995, -0.74564, -5.676, -3.2883, -0.073371]
    - [-1.3419e-08, 1.6347e-08, -9.0132e-09, 2.5259e-09, 6.5104e-10, -9.4962e-10, -1.947e-08, -3.6507e-08, 8.0049e-09,
      5.3524e-10, 1.9356e-09, 5.0925e-10, -1.8213e-08, -1.5204e-08, -1.4189e-08, 8.2223e-10, -1.0149e-09, 1.8372e-11,
      1.5911e-09, 2.5119e-08, -1.2861e-08, 1.2784e-09, 3.3195e-11, 0.0, -4.0462e-09, 8.4787e-09, -1.8615e-10, 6.3586e-11,
      0.0, 0.0, -1.3036e-09, 2.0637e-10, -6.5615e-12, 0.0, 0.0, 0.0, 9.4419e-11, 5.7938e-12, 0.0, 0.0, 0.0, 0.0,
      1.2324, 0.31009, 1.7885, 1.0179, 0.0010035]
digest: sha256:03558e07add5e4740d9649811eba30ddae4eb952e5cc0c924ab5b1f9cc76e42f
