# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-pentadecene
model: joint
version: 1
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
  q_ref: 4.253498
  q_scale: 1.168614
  p_ref: 30.9
  B: [57.34840000000002, -26.594800000000006, 2.4911999999999996]
  zero_T: 303.15
  zero_p: 0.1
coefficients:
  v:
    unit: m3/kg
    values:
    - [0.0013518812455176334, -0.0001250433103255323, -3.6648981722256767e-06, 5.575459700648868e-07, -4.5087015643495265e-08,
      3.050802139578254e-09]
    - [3.599897064293959e-05, -1.0232970321433453e-05, 1.603056531818636e-07, -5.530408364565776e-09, -5.133179475128466e-09,
      -1.0993563524871874e-09]
    - [9.622550456031437e-07, -4.679694365740819e-07, 8.035033298067852e-08, -4.227203663591001e-09, 2.2463268388531877e-09,
      -4.685760862569451e-11]
    - [1.9429392739801065e-07, -3.9220153411367096e-07, 3.97251441979826e-08, -2.4245259282828e-09, -1.3926985017147338e-10,
      0.0]
    - [-2.8752173387390357e-08, 3.9217183026928714e-08, 4.631718583338357e-10, -1.7401093778104753e-10, 0.0, 0.0]
    - [-7.596214202037435e-09, 8.169446837681527e-10, 1.858689931206593e-11, 0.0, 0.0, 0.0]
    - [-4.3726059556560156e-10, 6.776410929664865e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2383.8017572003096, 270.109419328129, 14.315950189670431, 3.1523975212897843, 0.04247104250289522]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1306.58724916, density_kg_m3: 769.516910939, cp_J_kgK: 2151.15437991,
  cv_J_kgK: 1810.00071504, alpha_p_1_K: 0.000885124240939, kappa_T_1_MPa: 0.000904685923715, kappa_S_1_MPa: 0.000761210903366,
  h_J_kg: 2.91038304567e-11, s_J_kgK: -0.0}
- {T_K: 433.15, p_MPa: 0.1, speed_of_sound_m_s: 877.79496533, density_kg_m3: 677.006079091, cp_J_kgK: 2686.32163446,
  cv_J_kgK: 2342.83148173, alpha_p_1_K: 0.00108630900549, kappa_T_1_MPa: 0.00219805329815, kappa_S_1_MPa: 0.0019169962373,
  h_J_kg: 312341.46895, s_J_kgK: 851.739850912}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1360.42867522, density_kg_m3: 762.959035907, cp_J_kgK: 2362.60821779,
  cv_J_kgK: 2062.39631434, alpha_p_1_K: 0.000710453351526, kappa_T_1_MPa: 0.000811272604235, kappa_S_1_MPa: 0.000708185816124,
  h_J_kg: 194172.929934, s_J_kgK: 384.699854612}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1719.15526575, density_kg_m3: 820.149162636, cp_J_kgK: 2079.16403777,
  cv_J_kgK: 1827.87033045, alpha_p_1_K: 0.00056483110391, kappa_T_1_MPa: 0.000469267331877, kappa_S_1_MPa: 0.000412550341101,
  h_J_kg: 98941.2159211, s_J_kgK: -87.0736894141}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1442.29853825, density_kg_m3: 760.18117601, cp_J_kgK: 2695.57225274,
  cv_J_kgK: 2441.40058409, alpha_p_1_K: 0.0005580784001, kappa_T_1_MPa: 0.000698207476857, kappa_S_1_MPa: 0.000632371898056,
  h_J_kg: 406307.02021, s_J_kgK: 750.463903837}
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
    - [-3.2681e-07, -8.4442e-07, -1.4993e-07, 3.2986e-08, -5.2161e-09, 1.344e-10, -3.4878e-07, -9.2081e-08, -7.6434e-09,
      1.2107e-09, -7.6847e-11, 2.9187e-11, 1.7582e-09, -9.6423e-09, -3.7159e-10, -5.3653e-11, -5.6821e-11, 1.9817e-12,
      3.3068e-09, -4.0209e-09, -4.2603e-10, 4.3975e-11, -4.2215e-13, 0.0, -2.0297e-11, 2.3549e-10, -7.5179e-12,
      1.1652e-12, 0.0, 0.0, -2.9511e-11, -9.4724e-11, -4.3391e-13, 0.0, 0.0, 0.0, 7.1877e-12, 9.026e-13, 0.0, 0.0,
      0.0, 0.0, -0.22798, -0.1696, -0.11933, -6.6453e-05, -0.00097792]
    - [-2.5713e-07, 4.3474e-07, -5.1666e-07, 3.7507e-08, -1.1669e-08, -3.1274e-10, 3.112e-07, 1.1408e-07, -6.8381e-08,
      -4.0097e-09, -4.2831e-10, 7.9925e-11, 1.2967e-07, -8.4834e-09, -5.8469e-09, 8.5764e-10, -9.7155e-11, 4.9353e-12,
      1.3056e-08, 1.8488e-09, -1.3866e-09, 1.1173e-10, -1.3012e-12, 0.0, 8.6951e-10, 7.4544e-10, -2.3584e-11, 4.7609e-12,
      0.0, 0.0, 2.9005e-10, 7.4829e-11, -7.9991e-13, 0.0, 0.0, 0.0, 4.8289e-11, 8.7256e-12, 0.0, 0.0, 0.0, 0.0,
      -1.0235, -1.3568, -0.42505, -0.11066, -0.0061846]
    - [-2.4545e-07, 3.1478e-07, -2.5102e-07, -6.1194e-09, -1.0662e-08, -7.3911e-10, 6.2007e-08, -6.6722e-07, 2.6863e-09,
      -3.9987e-09, -8.5695e-11, 8.0647e-11, -9.8916e-08, -2.8516e-08, 2.0986e-10, 4.1376e-10, -9.7698e-11, 2.0446e-12,
      -8.4831e-09, 1.5929e-09, -1.0154e-09, 3.7688e-11, -2.3219e-13, 0.0, 7.7434e-11, -2.0922e-09, 2.2545e-12, 3.4236e-12,
      0.0, 0.0, -4.9562e-11, -1.0513e-10, -4.9564e-13, 0.0, 0.0, 0.0, -3.0687e-11, -5.2332e-12, 0.0, 0.0, 0.0, 0.0,
      0.31482, 0.16755, 0.03229, -0.027225, -0.00035564]
    - [-5.3808e-09, 6.4516e-08, -7.2988e-09, 3.1691e-08, 5.4112e-09, 9.1833e-10, -5.0889e-08, -1.1491e-07, -1.0328e-07,
      -6.0765e-09, -4.2565e-10, 4.6957e-11, 2.6899e-08, 1.3181e-07, -1.2983e-08, -1.1548e-09, -1.0455e-10, 2.4943e-12,
      3.8294e-08, -7.1274e-09, -1.0048e-09, 2.6584e-11, 1.6561e-12, 0.0, 2.5338e-09, 2.3625e-09, 1.4912e-11, 5.7406e-12,
      0.0, 0.0, 4.4494e-11, 3.0278e-10, -1.5578e-13, 0.0, 0.0, 0.0, 9.5411e-11, 5.8863e-12, 0.0, 0.0, 0.0, 0.0,
      -1.2504, -1.0772, -0.59774, -0.038617, -0.0033728]
    - [-7.4181e-08, 1.7877e-07, -9.3114e-08, 1.0655e-07, 1.5061e-08, 3.5818e-09, 1.623e-08, 7.2431e-09, -7.986e-09,
      5.1835e-09, -1.9034e-09, -1.489e-10, 1.7286e-08, -1.045e-07, -4.9585e-09, -7.1298e-10, 5.4698e-11, 2.3959e-12,
      -1.1167e-08, 2.4844e-09, -3.5946e-13, 8.7475e-11, 7.1756e-12, 0.0, -4.5938e-10, -1.1312e-09, -4.4851e-11,
      -3.1696e-12, 0.0, 0.0, 1.4184e-10, -1.5017e-10, -1.1393e-12, 0.0, 0.0, 0.0, -1.8623e-11, -7.1113e-13, 0.0,
      0.0, 0.0, 0.0, -0.079201, -0.33464, 0.052007, -0.052962, -0.0023515]
    - [9.9226e-08, -2.8628e-07, 5.4419e-08, -6.9994e-08, -2.2405e-08, -4.1652e-09, -2.0025e-07, 1.7498e-07, -1.9685e-07,
      -4.7889e-08, -1.0778e-09, 1.5329e-10, 3.6496e-08, -9.9887e-08, -1.7096e-09, 3.9528e-10, -1.5598e-12, 7.5309e-12,
      -6.8217e-09, 1.6312e-08, -2.6589e-10, -3.6455e-11, -7.2455e-12, 0.0, -2.7224e-10, -1.6488e-09, -5.1994e-11,
      -1.5568e-12, 0.0, 0.0, 2.0209e-10, -6.1041e-11, -7.1801e-13, 0.0, 0.0, 0.0, -2.0617e-11, 1.7944e-12, 0.0,
      0.0, 0.0, 0.0, 0.15738, -0.17404, 0.18117, -0.061391, -0.0012964]
    - [-1.5051e-09, 1.9975e-08, -7.9202e-09, 3.9479e-09, 4.9488e-11, 1.2621e-10, 7.3419e-09, 7.9694e-09, -3.4751e-09,
      2.6489e-09, 4.3689e-10, -1.0361e-10, 3.373e-09, 1.1604e-09, -2.4831e-09, -7.0735e-11, 2.9114e-10, -4.6305e-12,
      2.7429e-09, 4.5276e-09, 4.1487e-10, -1.2925e-10, 5.8742e-12, 0.0, -5.9843e-10, -1.3504e-09, -8.689e-11, -1.392e-11,
      0.0, 0.0, 4.3511e-10, -2.6906e-10, -1.1024e-12, 0.0, 0.0, 0.0, -7.5214e-11, 1.6438e-11, 0.0, 0.0, 0.0, 0.0,
      2.364, -0.1515, 0.11987, -0.052656, -0.0019354]
    - [-9.5222e-09, 2.1394e-09, -7.569e-09, 2.2635e-09, -1.0577e-09, -2.7257e-10, 9.2275e-09, 3.6147e-09, 1.4598e-08,
      6.5129e-09, 4.7263e-10, -5.4924e-10, -5.3462e-09, -7.2205e-09, -6.1885e-09, -2.0021e-09, 9.8603e-10, -3.3601e-12,
      3.5527e-09, 1.6707e-08, 1.34e-09, -4.1933e-10, 2.3788e-11, 0.0, -1.7894e-09, -6.9537e-09, -2.5441e-10, -3.9889e-11,
      0.0, 0.0, 1.5229e-09, -3.0139e-10, -1.3997e-12, 0.0, 0.0, 0.0, -9.7617e-11, 4.4208e-11, 0.0, 0.0, 0.0, 0.0,
      -0.23009, -0.96558, 0.27551, -0.43328, -0.003184]
    density_kg_m3:
    - [-1.4972e-07, -6.6217e-07, -3.5236e-08, -5.1738e-09, -6.4679e-10, 3.2096e-11, 1.2193e-06, 7.6788e-08, -8.5214e-10,
      1.5317e-09, -8.3273e-11, -2.5922e-11, -9.6975e-08, -1.9653e-09, 1.9848e-09, 3.4529e-10, 5.7577e-11, 4.3255e-13,
      3.0954e-09, 7.6487e-09, 2.9441e-10, -6.5398e-11, -1.8776e-12, 0.0, -1.5881e-09, -8.7591e-10, 1.7134e-11, 4.8945e-14,
      0.0, 0.0, 2.0745e-10, 1.8689e-10, 4.7003e-13, 0.0, 0.0, 0.0, -3.4873e-11, -4.2425e-12, 0.0, 0.0, 0.0, 0.0,
      1.5588, 0.050672, 0.4367, -0.019958, 0.0006484]
    - [-2.1251e-06, 4.1842e-07, 3.5353e-09, -2.3691e-10, 3.3211e-10, -4.0505e-12, -2.806e-08, -7.9785e-08, -1.5061e-09,
      -3.7724e-10, -7.7491e-12, 6.3267e-12, 3.8263e-08, -1.2367e-09, -9.7991e-10, 2.8814e-11, -1.0137e-11, -2.55e-13,
      -8.8858e-11, -3.0428e-10, -7.2655e-11, 1.4505e-11, 4.0432e-13, 0.0, 4.6678e-10, 1.9335e-10, -1.4145e-12, 2.2178e-13,
      0.0, 0.0, -2.1465e-11, -5.7991e-12, -2.6373e-14, 0.0, 0.0, 0.0, 1.194e-11, 1.4704e-12, 0.0, 0.0, 0.0, 0.0,
      -0.6189, -0.16915, -0.09227, 0.0016526, -0.00030569]
    - [2.5916e-07, -2.3363e-07, 7.0608e-08, 1.1961e-08, 9.7116e-10, 1.8393e-10, 4.4445e-07, -8.1484e-07, -2.7356e-08,
      -2.4726e-09, -3.3183e-10, 1.3321e-11, 3.2557e-07, -1.662e-08, 1.387e-09, 1.756e-10, -3.5492e-11, -3.4149e-12,
      2.2337e-09, -1.3249e-08, 6.9681e-10, 5.9616e-11, 3.9351e-13, 0.0, 3.3456e-09, 2.1852e-09, -1.4848e-11, -3.5774e-12,
      0.0, 0.0, -8.855e-11, -1.006e-10, -9.7281e-14, 0.0, 0.0, 0.0, 8.8001e-11, 1.1003e-11, 0.0, 0.0, 0.0, 0.0,
      -5.5575, -1.115, -0.68468, 0.05497, -0.0011416]
    - [-1.177e-08, 3.7578e-08, 1.1492e-08, 4.7986e-09, 7.2305e-10, 3.7678e-10, 5.4178e-09, 5.3564e-08, -4.0734e-08,
      -1.5043e-08, -2.2087e-09, -6.224e-11, -4.1268e-08, 1.1872e-07, 3.7578e-08, 4.4363e-09, 3.5656e-12, -6.3209e-12,
      -2.918e-08, -5.2904e-08, 6.4104e-10, 2.036e-10, -6.7436e-13, 0.0, 1.0283e-08, -2.6157e-09, -1.6082e-10, -8.9369e-12,
      0.0, 0.0, 4.1616e-10, -2.3145e-10, -1.3359e-12, 0.0, 0.0, 0.0, 3.6116e-11, 1.2423e-11, 0.0, 0.0, 0.0, 0.0,
      -1.1545, 1.9268, -2.4421, -0.33848, -0.0069947]
    - [6.6715e-09, -1.9097e-08, 1.1791e-08, 8.0658e-10, -2.4412e-10, 1.34e-10, -7.9408e-09, -1.3843e-08, 2.2093e-08,
      -2.342e-09, -9.8658e-10, -4.2325e-11, 6.1516e-09, -5.3255e-08, 2.2006e-08, 2.6169e-09, 3.6291e-11, -4.2872e-12,
      1.655e-08, -4.0287e-08, 6.1134e-10, 6.7506e-11, -2.6526e-12, 0.0, 8.2709e-09, -3.6496e-09, -8.2474e-11, -4.9921e-12,
      0.0, 0.0, 7.9364e-10, -1.2013e-10, -4.2348e-13, 0.0, 0.0, 0.0, 5.1496e-11, 1.075e-11, 0.0, 0.0, 0.0, 0.0,
      -1.6506, -2.1791, -2.093, -0.37665, -0.0040851]
    cp_J_kgK:
    - [-2.2267e-08, -3.4259e-07, 4.1303e-08, -2.7381e-09, -7.9853e-11, 7.8297e-11, -1.4741e-07, 9.4043e-08, -2.0111e-08,
      7.2866e-10, 7.826e-12, -2.7697e-12, 1.2287e-08, -4.692e-09, 2.9752e-09, -5.7091e-11, 5.9038e-13, -1.6465e-13,
      1.0319e-09, 2.1535e-09, 2.05e-10, -1.1999e-11, 5.6897e-14, 0.0, -2.6278e-10, -2.4276e-10, -4.7994e-12, -8.1661e-13,
      0.0, 0.0, 2.547e-10, -2.9233e-11, -8.7693e-14, 0.0, 0.0, 0.0, 1.134e-12, -2.1621e-12, 0.0, 0.0, 0.0, 0.0,
      -48.033, -4.9129, -0.15515, -0.060302, -0.00061249]
    - [-1.0416e-08, 5.2002e-10, 1.5269e-08, 6.2434e-10, 1.0541e-10, -2.7374e-11, -1.7141e-08, -9.75e-08, 1.1715e-08,
      -1.15e-09, -3.819e-11, -2.517e-12, -2.2444e-08, 1.295e-08, -8.2299e-10, 3.5266e-10, 2.402e-11, -5.1219e-13,
      2.9981e-10, -3.9096e-09, -2.4386e-10, -1.607e-11, 9.7507e-13, 0.0, 1.004e-09, 6.2941e-10, -1.7134e-12, -4.6231e-13,
      0.0, 0.0, -2.8468e-11, -4.1054e-11, -1.8987e-13, 0.0, 0.0, 0.0, 4.0879e-11, -1.1216e-12, 0.0, 0.0, 0.0, 0.0,
      -5.1147, -17.556, -1.7615, -0.018555, 0.0037925]
    - [4.929e-09, 9.9551e-09, 5.3381e-09, 1.9598e-09, 4.9876e-10, 5.3308e-13, -1.0808e-08, -2.4533e-08, -2.0798e-08,
      -2.8347e-09, -3.4247e-10, -2.0795e-11, 7.0845e-09, 3.7752e-08, 2.7398e-09, 9.6964e-10, 4.4312e-11, -1.6178e-12,
      3.907e-09, -1.2644e-08, -2.1336e-10, 2.5248e-12, 1.9501e-13, 0.0, 1.1188e-09, 1.6496e-09, -3.7168e-11, -7.8124e-13,
      0.0, 0.0, -3.2437e-10, 4.1939e-11, -1.8547e-12, 0.0, 0.0, 0.0, -1.0215e-11, 9.9871e-12, 0.0, 0.0, 0.0, 0.0,
      1.4727, 1.8473, 5.058, 0.17253, -0.0089645]
    - [2.8472e-09, 1.5449e-08, 6.231e-09, 2.3496e-09, 5.5205e-10, -1.5005e-10, -3.5697e-09, -2.9488e-08, -3.0607e-09,
      -5.813e-09, -4.8936e-10, -5.5402e-11, 4.1041e-09, 1.6433e-08, 1.0748e-08, 2.8937e-09, 1.292e-10, -1.3738e-12,
      -5.1347e-09, -1.995e-08, -2.7075e-09, -9.181e-11, 7.1925e-12, 0.0, 3.7564e-09, 2.7268e-09, -5.0489e-11, 2.5004e-12,
      0.0, 0.0, -3.928e-10, 1.0229e-10, -4.5327e-12, 0.0, 0.0, 0.0, 6.3788e-11, 1.0806e-11, 0.0, 0.0, 0.0, 0.0,
      -0.67591, 0.14828, -1.8064, -0.07014, 0.0023995]
    choice_of_form:
    - [-8.6943e-09, -1.2302e-07, 1.3985e-08, -3.6389e-10, -8.5733e-11, 7.7251e-12, -4.6869e-08, 3.5192e-08, -7.5138e-09,
      -9.1132e-10, 9.514e-12, -5.5657e-12, 5.123e-09, 7.4305e-10, 1.7255e-09, 4.8555e-10, 6.7669e-11, -2.0744e-12,
      -3.1749e-10, -9.0203e-10, -3.2572e-10, -5.2583e-11, 2.1981e-13, 0.0, 9.8775e-11, 5.0461e-10, -7.3186e-12,
      -5.9888e-13, 0.0, 0.0, 2.5324e-11, -9.9274e-11, -4.5298e-13, 0.0, 0.0, 0.0, 1.6411e-11, 5.0664e-12, 0.0, 0.0,
      0.0, 0.0, -17.428, -0.7755, -0.13869, -0.0071291, -0.0040236]
    - [2.4059e-08, 6.6098e-08, 2.0123e-08, 8.1403e-09, 1.1281e-09, 2.0597e-10, -1.7437e-08, -6.9182e-08, -3.1491e-08,
      -1.3921e-08, -2.6808e-09, -3.622e-10, 3.3063e-08, 6.5481e-08, 3.1518e-08, 9.6717e-09, 8.3868e-10, -1.6236e-11,
      -1.5974e-08, -5.0052e-08, -1.1299e-08, -8.1033e-10, 3.7762e-11, 0.0, 8.3627e-09, 1.2588e-08, -6.3422e-11,
      -1.9497e-11, 0.0, 0.0, -1.4851e-09, -1.0493e-09, 2.8972e-12, 0.0, 0.0, 0.0, 2.0969e-10, 4.6348e-12, 0.0, 0.0,
      0.0, 0.0, -0.82694, 2.0641, -1.7887, 0.56012, -0.0058626]
    - [3.618e-08, 1.426e-07, -3.0813e-09, -5.6628e-10, -2.4488e-10, -1.5834e-12, 6.0724e-08, 6.6426e-09, 4.4881e-09,
      1.2761e-09, 3.8301e-10, 4.7336e-11, -1.197e-08, -1.1184e-08, -3.9353e-09, -1.0665e-09, -9.3436e-11, 2.3949e-12,
      1.8343e-09, 5.8432e-09, 1.3717e-09, 9.9024e-11, -5.7178e-12, 0.0, -9.6962e-10, -1.4901e-09, 9.7138e-12, 3.2671e-12,
      0.0, 0.0, 1.7544e-10, 1.3021e-10, -1.3939e-13, 0.0, 0.0, 0.0, -2.8027e-11, 7.5303e-13, 0.0, 0.0, 0.0, 0.0,
      0.049415, -0.1973, 0.20116, -0.067742, 0.00042276]
    - [-1.5433e-08, -2.2614e-09, 5.4558e-09, 2.1049e-09, 3.3519e-10, 4.9055e-11, -2.186e-08, -4.663e-08, -7.2181e-09,
      -3.2524e-09, -7.251e-10, -9.2386e-11, -5.0833e-08, 4.4797e-09, 7.3682e-09, 2.5658e-09, 2.328e-10, -1.9757e-12,
      -3.6313e-09, -1.1995e-08, -2.962e-09, -2.6793e-10, 4.9007e-12, 0.0, 2.044e-09, 3.4271e-09, 3.0244e-11, -5.808e-13,
      0.0, 0.0, -4.0115e-10, -3.3384e-10, 5.6171e-13, 0.0, 0.0, 0.0, 1.7205e-11, -1.0677e-11, 0.0, 0.0, 0.0, 0.0,
      0.046196, 0.80331, -0.53058, 0.14638, 0.0031906]
    - [1.1248e-09, 8.5069e-09, 5.1828e-09, -1.7043e-09, -1.8408e-10, -1.8308e-10, -2.304e-08, -2.9896e-08, 3.4692e-09,
      6.0582e-11, 7.9545e-11, 2.6613e-11, -4.9878e-09, 4.5603e-09, 3.2297e-09, -2.3604e-09, -2.5946e-10, -1.072e-11,
      2.2765e-09, -5.7652e-09, 7.1929e-09, 7.6732e-10, -1.5966e-12, 0.0, 5.2086e-10, -7.6148e-09, -2.9294e-10, -9.7512e-12,
      0.0, 0.0, 1.3846e-09, -4.6223e-10, -8.4021e-12, 0.0, 0.0, 0.0, 9.9132e-11, -1.3421e-11, 0.0, 0.0, 0.0, 0.0,
      -0.8922, -2.6312, -0.11258, -0.7359, -0.025553]
    - [6.6112e-10, -6.03e-09, 4.0321e-09, -1.6172e-09, -4.3751e-10, 1.4019e-10, 1.7815e-08, 1.5682e-08, 6.78e-09,
      2.6792e-10, -2.5588e-10, 7.1185e-11, 2.3284e-09, -1.4658e-09, 9.7158e-09, -2.0324e-09, -4.8875e-10, -1.2296e-11,
      1.4553e-09, -1.2808e-08, 9.6787e-09, 9.4308e-10, 6.8965e-12, 0.0, 1.6831e-09, -1.0992e-08, -1.4632e-10, -1.407e-11,
      0.0, 0.0, 2.1867e-09, -1.5109e-09, -1.3524e-11, 0.0, 0.0, 0.0, 2.7577e-10, -1.6887e-11, 0.0, 0.0, 0.0, 0.0,
      -0.31366, -0.42452, -1.4977, -1.1827, -0.045168]
digest: sha256:94026b481245390f9f1e9d785c1f8048a8f54044f879aedc0907ccf57c1919d8
