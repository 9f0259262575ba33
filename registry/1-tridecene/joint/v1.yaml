# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-tridecene
model: joint
version: 1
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
  q_ref: 4.253498
  q_scale: 1.168614
  p_ref: 30.9
  B: [52.797337278106525, -25.922307692307697, 2.4925443786982244]
  zero_T: 303.15
  zero_p: 0.1
coefficients:
  v:
    unit: m3/kg
    values:
    - [0.001367364619124878, -0.00012914791221599935, -3.493676470273274e-06, 5.4632031844561e-07, -4.700657026054371e-08,
      2.9196275589469313e-09]
    - [3.794090755253958e-05, -1.0956694001078457e-05, 1.3859058529591483e-07, -1.3930218420761403e-08, -4.890763144746795e-09,
      -1.0841422326137412e-09]
    - [1.1040134815434585e-06, -6.121099936110319e-07, 9.443022421592175e-08, -3.6221136828010696e-09, 2.3596092979362548e-09,
      -4.685760862569451e-11]
    - [1.6584278653087695e-07, -4.3454216385745604e-07, 4.1628515908549214e-08, -2.450429240624048e-09, -1.3926985017147338e-10,
      0.0]
    - [-3.9570565832395034e-08, 3.881756160208579e-08, 4.62466539106353e-10, -1.7401093778104753e-10, 0.0, 0.0]
    - [-9.747846838133767e-09, 2.888346466873217e-10, 1.858689931206593e-11, 0.0, 0.0, 0.0]
    - [-5.051036614136465e-10, 6.776410929664865e-11, 0.0, 0.0, 0.0, 0.0]
  c:
    unit: J/(kg K)
    values: [2379.5017614033172, 270.5423289986426, 14.160598566690902, 3.160960951123867, 0.04247104250289522]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1276.19596087, density_kg_m3: 758.205946555, cp_J_kgK: 2149.80709278,
  cv_J_kgK: 1794.46736014, alpha_p_1_K: 0.000928555138427, kappa_T_1_MPa: 0.000970156974879, kappa_S_1_MPa: 0.000809800577682,
  h_J_kg: -1.18717480291e-11, s_J_kgK: 5.68434188608e-14}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.546227629, cp_J_kgK: 2683.88537247, cv_J_kgK: 2320.63298729, alpha_p_1_K: 0.00117502633667,
  kappa_T_1_MPa: 0.0024886558802, h_J_kg: 312327.720058, s_J_kgK: 851.686915572}
- {T_K: 368.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1337.26161244, density_kg_m3: 752.08597775, cp_J_kgK: 2357.14915652,
  cv_J_kgK: 2044.03493014, alpha_p_1_K: 0.000740580027849, kappa_T_1_MPa: 0.000857429663846, kappa_S_1_MPa: 0.0007435321512,
  h_J_kg: 193837.414857, s_J_kgK: 380.84188375}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1699.87562819, density_kg_m3: 810.853139065, cp_J_kgK: 2068.37591275,
  cv_J_kgK: 1810.22848102, alpha_p_1_K: 0.000580277872071, kappa_T_1_MPa: 0.000487662747467, kappa_S_1_MPa: 0.000426799108013,
  h_J_kg: 99232.4152254, s_J_kgK: -91.4247962009}
- {T_K: 433.15, p_MPa: 100.0, speed_of_sound_m_s: 1419.57538696, density_kg_m3: 749.657254426, cp_J_kgK: 2705.60661504,
  cv_J_kgK: 2448.54500588, alpha_p_1_K: 0.00057045221561, kappa_T_1_MPa: 0.000731436942576, kappa_S_1_MPa: 0.000661942598345,
  h_J_kg: 405922.814493, s_J_kgK: 744.098240519}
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
    - [3.787e-07, 8.7519e-07, 1.3437e-07, -3.0427e-08, 5.1513e-09, -1.2729e-10, 3.6965e-07, 9.8228e-08, 7.2031e-09,
      -1.145e-09, 7.2807e-11, -2.7215e-11, -1.0774e-09, 1.1844e-08, 5.7353e-10, 9.6317e-11, 5.1078e-11, -1.7517e-12,
      -2.9865e-09, 5.0958e-09, 4.1243e-10, -3.9764e-11, 3.5609e-13, 0.0, 3.5656e-11, -1.8977e-10, 7.8797e-12, -9.9314e-13,
      0.0, 0.0, 3.9531e-11, 1.0215e-10, 4.1734e-13, 0.0, 0.0, 0.0, -3.5843e-12, -7.7243e-13, 0.0, 0.0, 0.0, 0.0,
      0.15142, 0.13338, 0.10827, -0.0036693, 0.00075641]
    - [-2.2618e-07, 3.7332e-07, -5.4664e-07, 4.7444e-08, -1.2748e-08, -2.508e-10, 3.8385e-07, 3.33e-08, -6.8974e-08,
      -2.613e-09, -4.6558e-10, 8.3485e-11, 1.4753e-07, -1.8605e-08, -6.1831e-09, 9.7087e-10, -1.0984e-10, 5.1578e-12,
      1.5972e-08, 1.424e-09, -1.4866e-09, 1.2544e-10, -1.4956e-12, 0.0, 1.5486e-09, 9.262e-10, -2.2027e-11, 4.9319e-12,
      0.0, 0.0, 4.1183e-10, 8.314e-11, -8.1918e-13, 0.0, 0.0, 0.0, 4.9077e-11, 8.9245e-12, 0.0, 0.0, 0.0, 0.0, -1.2567,
      -1.4831, -0.4331, -0.11266, -0.0064317]
    - [2.1796e-07, -2.8562e-07, 2.4606e-07, 2.7941e-09, 1.0477e-08, 6.7844e-10, -3.5215e-08, 6.8418e-07, -7.3626e-09,
      3.2933e-09, 1.1013e-10, -7.9117e-11, 1.0676e-07, 2.8476e-08, 2.6556e-12, -4.2519e-10, 9.8467e-11, -2.0213e-12,
      9.5196e-09, 2.208e-10, 1.0455e-09, -3.9738e-11, 1.8841e-13, 0.0, 9.4151e-11, 2.3914e-09, -1.3024e-12, -3.3926e-12,
      0.0, 0.0, 1.2152e-10, 1.2568e-10, 5.0467e-13, 0.0, 0.0, 0.0, 3.545e-11, 5.7352e-12, 0.0, 0.0, 0.0, 0.0, -0.25276,
      -0.18573, -0.039725, 0.025402, 0.00022361]
    - [-2.8415e-09, -6.1605e-08, -3.554e-09, -3.4368e-08, -5.1746e-09, -9.1173e-10, 5.5973e-08, 1.497e-07, 1.028e-07,
      5.2129e-09, 3.4511e-10, -4.3583e-11, -3.7391e-08, -1.2729e-07, 1.2986e-08, 1.1839e-09, 1.0126e-10, -2.1097e-12,
      -4.0544e-08, 7.8671e-09, 1.0597e-09, -2.8253e-11, -2.02e-12, 0.0, -3.0299e-09, -2.5994e-09, -1.7205e-11, -6.0775e-12,
      0.0, 0.0, -1.9154e-10, -3.3451e-10, 1.3185e-13, 0.0, 0.0, 0.0, -1.0221e-10, -5.5549e-12, 0.0, 0.0, 0.0, 0.0,
      1.2339, 1.0836, 0.61052, 0.038311, 0.0033022]
    - [5.0436e-08, -1.6478e-07, 6.7875e-08, -1.1456e-07, -1.5464e-08, -3.7244e-09, -3.422e-08, 5.5447e-09, 8.1943e-11,
      -7.0584e-09, 1.855e-09, 1.5877e-10, -1.7261e-08, 1.0553e-07, 4.3332e-09, 7.4791e-10, -5.5119e-11, -2.0895e-12,
      1.0501e-08, -1.8978e-09, -3.0013e-11, -9.0489e-11, -7.1486e-12, 0.0, 4.8997e-10, 1.1335e-09, 4.3135e-11, 3.3079e-12,
      0.0, 0.0, -1.0429e-10, 1.6161e-10, 1.0957e-12, 0.0, 0.0, 0.0, 2.215e-11, 7.2335e-13, 0.0, 0.0, 0.0, 0.0, 0.15699,
      0.33377, -0.055896, 0.048221, 0.002175]
    - [7.1726e-08, -2.6485e-07, 3.3002e-08, -7.1982e-08, -2.1446e-08, -4.0585e-09, -1.886e-07, 1.348e-07, -2.0171e-07,
      -4.7748e-08, -1.234e-09, 1.5502e-10, 3.0849e-08, -9.8111e-08, -3.0185e-09, 4.0168e-10, -4.5268e-12, 7.9899e-12,
      -6.1074e-09, 1.5348e-08, -2.6949e-10, -3.2086e-11, -7.21e-12, 0.0, -1.6178e-10, -1.6944e-09, -5.6922e-11,
      -1.6836e-12, 0.0, 0.0, 1.9154e-10, -7.5461e-11, -7.5359e-13, 0.0, 0.0, 0.0, -1.7882e-11, 2.0581e-12, 0.0,
      0.0, 0.0, 0.0, 0.13735, -0.19791, 0.18155, -0.064383, -0.0015216]
    - [1.6761e-09, -1.5929e-08, 7.1046e-09, -3.459e-09, -1.0094e-09, -2.0319e-10, -1.3429e-08, -3.458e-09, -2.273e-09,
      -3.1702e-09, -3.5142e-10, 2.1099e-10, 5.0495e-10, -1.2316e-09, 5.4844e-09, 5.7744e-10, -4.9991e-10, 4.5359e-12,
      -3.8877e-09, -7.6096e-09, -1.1501e-09, 2.1815e-10, -9.0044e-12, 0.0, 9.1551e-10, 2.6306e-09, 1.3191e-10, 2.3155e-11,
      0.0, 0.0, -6.1454e-10, 3.306e-10, 1.1794e-12, 0.0, 0.0, 0.0, 1.1735e-10, -2.4212e-11, 0.0, 0.0, 0.0, 0.0,
      -1.7826, 0.4114, -0.25517, 0.17558, 0.0011398]
    - [-6.7467e-09, -7.4231e-09, -1.0258e-09, -1.0986e-09, 4.7918e-10, -2.0261e-10, 7.221e-09, 3.1274e-09, 1.6067e-08,
      6.2508e-09, 1.5833e-10, -4.8028e-10, -8.3178e-09, -7.6233e-09, -7.6751e-09, -1.7691e-09, 8.4382e-10, -1.7132e-13,
      5.9594e-09, 1.3058e-08, 1.6746e-09, -3.5122e-10, 1.4797e-11, 0.0, -1.7372e-09, -5.8638e-09, -2.4093e-10, -3.576e-11,
      0.0, 0.0, 1.2628e-09, -3.039e-10, -2.8747e-13, 0.0, 0.0, 0.0, -6.7387e-11, 4.0892e-11, 0.0, 0.0, 0.0, 0.0,
      -0.52174, -0.85589, 0.36346, -0.4078, -0.0032056]
    density_kg_m3:
    - [-2.2659e-07, -6.6604e-07, -3.969e-08, -5.765e-09, -6.681e-10, 2.7652e-11, 1.2188e-06, 1.0377e-07, -3.4284e-11,
      1.3872e-09, -9.3262e-11, -2.6778e-11, -1.0651e-07, 2.0828e-09, 2.715e-09, 4.0432e-10, 5.5569e-11, 5.7858e-13,
      2.8667e-09, 8.549e-09, 2.7588e-10, -6.3346e-11, -1.8258e-12, 0.0, -1.6984e-09, -1.0287e-09, 1.9053e-11, 2.1405e-13,
      0.0, 0.0, 2.0035e-10, 2.0157e-10, 4.4645e-13, 0.0, 0.0, 0.0, -3.6702e-11, -4.5115e-12, 0.0, 0.0, 0.0, 0.0,
      1.7753, 0.12882, 0.43613, -0.024238, 0.00054746]
    - [-2.1271e-06, 4.2858e-07, 5.1088e-09, 2.7413e-10, 3.764e-10, -1.6639e-14, -3.303e-08, -1.0158e-07, -1.9195e-09,
      -3.8757e-10, -1.3859e-11, 6.949e-12, 4.6841e-08, -1.8467e-09, -1.0642e-09, 2.2623e-11, -1.1454e-11, -3.3474e-13,
      1.4113e-10, -5.1427e-10, -5.6979e-11, 1.5549e-11, 4.4102e-13, 0.0, 6.3738e-10, 3.0934e-10, -1.8537e-12, 1.2513e-13,
      0.0, 0.0, -1.3316e-11, -5.9501e-12, -4.3599e-14, 0.0, 0.0, 0.0, 1.443e-11, 1.7004e-12, 0.0, 0.0, 0.0, 0.0,
      -0.78349, -0.21008, -0.10821, 0.0042759, -0.00035181]
    - [2.8697e-07, -2.5025e-07, 7.4891e-08, 1.211e-08, 1.0469e-09, 1.8739e-10, 4.3491e-07, -8.1519e-07, -2.5705e-08,
      -2.1852e-09, -3.3298e-10, 1.2371e-11, 3.1755e-07, -1.8672e-08, 1.3682e-09, 1.4362e-10, -3.0791e-11, -3.4862e-12,
      3.1887e-09, -1.1879e-08, 7.7929e-10, 4.9835e-11, 2.2794e-13, 0.0, 3.5282e-09, 2.4987e-09, -1.3785e-11, -3.7089e-12,
      0.0, 0.0, -1.9544e-11, -9.0195e-11, -4.5994e-14, 0.0, 0.0, 0.0, 8.7574e-11, 1.0617e-11, 0.0, 0.0, 0.0, 0.0,
      -5.5368, -1.1517, -0.64066, 0.055923, -0.00090619]
    - [-7.8681e-09, 3.5325e-08, 1.3225e-08, 4.7675e-09, 9.022e-10, 3.9122e-10, 4.909e-09, 4.4083e-08, -4.0477e-08,
      -1.5422e-08, -2.2994e-09, -6.4106e-11, -3.2158e-08, 1.1215e-07, 3.9126e-08, 4.6204e-09, 1.2629e-11, -6.8195e-12,
      -2.7602e-08, -5.3664e-08, 7.5328e-10, 1.932e-10, -9.2996e-13, 0.0, 9.9626e-09, -2.6522e-09, -1.685e-10, -9.6563e-12,
      0.0, 0.0, 3.8652e-10, -2.4294e-10, -1.2475e-12, 0.0, 0.0, 0.0, 3.707e-11, 1.2488e-11, 0.0, 0.0, 0.0, 0.0,
      -1.0586, 1.8255, -2.4814, -0.35198, -0.0067156]
    - [4.289e-09, -1.5296e-08, 1.1199e-08, 6.9294e-10, -2.2102e-10, 1.1576e-10, -6.7369e-09, -1.1758e-08, 2.2239e-08,
      -2.5753e-09, -9.0953e-10, -3.7425e-11, 1.1601e-09, -4.6711e-08, 2.0862e-08, 2.5456e-09, 2.2612e-11, -3.5023e-12,
      1.3268e-08, -3.6492e-08, 4.9917e-10, 7.7493e-11, -2.5924e-12, 0.0, 7.3813e-09, -3.6199e-09, -7.7482e-11, -3.629e-12,
      0.0, 0.0, 7.9601e-10, -6.5468e-11, -5.4364e-13, 0.0, 0.0, 0.0, 5.0036e-11, 1.1303e-11, 0.0, 0.0, 0.0, 0.0,
      -1.5621, -2.5846, -2.0908, -0.37235, -0.0047712]
    cp_J_kgK:
    - [-4.7107e-08, -3.3169e-07, 4.2197e-08, -2.7433e-09, 2.2004e-11, 8.3536e-11, -1.5159e-07, 8.6621e-08, -2.0291e-08,
      8.982e-10, -1.5356e-11, -4.1769e-12, 1.2785e-08, -2.6025e-09, 3.3488e-09, -8.2043e-11, -2.0274e-12, -7.3852e-14,
      1.3077e-09, 2.2686e-09, 2.1364e-10, -1.3719e-11, 2.2807e-13, 0.0, -3.3235e-11, -2.3815e-10, -3.9667e-12, -8.0912e-13,
      0.0, 0.0, 2.8446e-10, -2.7903e-11, -1.3519e-13, 0.0, 0.0, 0.0, 4.7177e-12, -2.2323e-12, 0.0, 0.0, 0.0, 0.0,
      -45.422, -4.9969, -0.12628, -0.053306, -0.00039824]
    - [-1.3139e-08, 2.7735e-09, 1.5578e-08, 4.1667e-10, 5.3729e-11, -2.3713e-11, -2.5646e-08, -9.3939e-08, 1.3365e-08,
      -6.8935e-10, -5.0576e-12, 6.0392e-13, -2.5297e-08, 1.1272e-08, -2.0879e-09, 2.4641e-10, 2.1145e-11, -3.9327e-13,
      4.8043e-10, -1.7055e-09, -2.0243e-10, -1.4713e-11, 6.0383e-13, 0.0, 7.2559e-10, 7.1453e-10, -7.1767e-13, -5.2205e-13,
      0.0, 0.0, 8.814e-13, -3.7956e-11, -1.1327e-13, 0.0, 0.0, 0.0, 3.8184e-11, -1.2093e-12, 0.0, 0.0, 0.0, 0.0,
      -5.1742, -17.505, -1.7762, -0.018841, 0.0036421]
    - [-4.3539e-09, -5.2377e-09, -3.76e-09, -1.6332e-09, -3.3177e-10, -5.2253e-11, 9.8952e-09, 1.9796e-08, 1.9299e-08,
      1.2609e-09, 2.0775e-10, 7.053e-12, -7.7738e-09, -3.0005e-08, 1.2337e-10, -3.6407e-10, -1.6703e-11, 1.1358e-12,
      -6.2282e-09, 7.6463e-09, -2.8888e-10, -1.5497e-11, 1.1008e-12, 0.0, -9.7555e-11, -1.1994e-09, 2.628e-11, 1.814e-12,
      0.0, 0.0, 2.5729e-10, -7.5834e-12, 8.6766e-13, 0.0, 0.0, 0.0, 2.4458e-11, -7.0843e-12, 0.0, 0.0, 0.0, 0.0,
      -1.6524, -1.7493, -5.3299, -0.16249, 0.0089661]
    - [-3.3172e-09, -1.3859e-08, -4.5309e-09, -2.5316e-09, -3.7788e-10, 7.0134e-11, 4.3175e-09, 2.3789e-08, 5.4569e-09,
      4.7406e-09, 4.2904e-10, 5.7659e-11, -4.6682e-09, -1.5885e-08, -7.499e-09, -3.1687e-09, -1.4549e-10, 1.7168e-12,
      3.5352e-09, 1.3916e-08, 3.2606e-09, 1.2849e-10, -9.0311e-12, 0.0, -1.8122e-09, -4.5435e-09, 3.7938e-11, 5.1021e-13,
      0.0, 0.0, 7.0136e-10, -6.3506e-11, 4.2326e-12, 0.0, 0.0, 0.0, -5.9896e-11, -8.112e-12, 0.0, 0.0, 0.0, 0.0,
      0.31516, -0.11529, 0.75785, 0.15343, -0.0021498]
    choice_of_form:
    - [-1.2552e-08, -8.7118e-08, 1.0264e-08, -3.7421e-11, -5.2137e-13, 2.0726e-11, -3.664e-08, 2.8431e-08, -5.2505e-09,
      -9.3167e-10, -9.8356e-11, -7.6286e-12, 3.2808e-09, 7.8447e-10, 2.2853e-09, 6.4016e-10, 7.3339e-11, -2.5369e-12,
      -1.1513e-10, -1.9771e-09, -4.918e-10, -5.6549e-11, 1.6365e-12, 0.0, 3.7236e-10, 6.5785e-10, -1.5666e-11, -1.8472e-12,
      0.0, 0.0, 1.3979e-11, -9.5124e-11, -2.4635e-13, 0.0, 0.0, 0.0, 1.5586e-11, 3.3559e-12, 0.0, 0.0, 0.0, 0.0,
      -12.686, -0.53553, -0.17097, 0.0021042, -0.0034343]
    - [-5.6911e-08, -1.8762e-07, -1.4256e-09, -9.5043e-10, -3.938e-11, -3.5192e-11, -7.5337e-08, 1.2063e-08, 2.2306e-09,
      1.2746e-09, 1.277e-10, 2.2172e-11, 1.7711e-09, -7.4535e-10, -2.0964e-09, -7.6209e-10, -6.4411e-11, 1.1321e-12,
      1.4921e-09, 3.4431e-09, 7.8581e-10, 5.5156e-11, -2.0052e-12, 0.0, -5.892e-10, -9.1917e-10, 8.448e-13, 6.3983e-13,
      0.0, 0.0, 1.0604e-10, 7.892e-11, -4.5373e-13, 0.0, 0.0, 0.0, -1.442e-11, -1.1778e-12, 0.0, 0.0, 0.0, 0.0,
      0.029199, -0.19034, 0.13472, -0.040992, 0.0011299]
    - [-1.445e-08, -3.2706e-08, -2.156e-08, -8.6994e-09, -1.216e-09, -2.7249e-10, 3.0263e-08, 6.9518e-08, 3.1704e-08,
      1.4002e-08, 2.9354e-09, 3.5252e-10, -2.8202e-08, -6.3688e-08, -3.2982e-08, -1.0203e-08, -8.4122e-10, 1.6452e-11,
      1.7195e-08, 4.9891e-08, 1.1922e-08, 8.6367e-10, -3.7156e-11, 0.0, -8.4143e-09, -1.2684e-08, 6.2237e-11, 2.0314e-11,
      0.0, 0.0, 1.3951e-09, 1.162e-09, -3.6968e-12, 0.0, 0.0, 0.0, -2.2834e-10, -9.2873e-12, 0.0, 0.0, 0.0, 0.0,
      0.77765, -1.7968, 2.0506, -0.55924, 0.0096122]
    - [1.9002e-08, -3.5474e-09, -5.9479e-09, -1.5331e-09, -1.8296e-10, -5.2971e-12, 3.3444e-08, 8.7432e-08, 5.0467e-09,
      1.6998e-09, 3.0893e-10, 2.6841e-11, 4.3746e-08, 7.2512e-09, -2.7333e-09, -9.9839e-10, -8.0202e-11, 2.283e-12,
      2.1763e-09, 4.6633e-09, 1.0358e-09, 1.0167e-10, -2.6054e-12, 0.0, -8.4853e-10, -1.4069e-09, -2.8532e-11, 1.8983e-12,
      0.0, 0.0, 1.5859e-10, 1.6978e-10, -2.3404e-12, 0.0, 0.0, 0.0, -7.613e-12, 8.9184e-12, 0.0, 0.0, 0.0, 0.0,
      0.08439, -0.37961, 0.18227, -0.070079, 0.00028183]
    - [-1.8084e-09, -3.4712e-09, -6.3732e-09, 2.7987e-09, 3.7836e-10, 4.149e-12, 1.2816e-09, 7.7252e-09, -6.7741e-09,
      -7.6035e-10, -3.2261e-11, -9.5352e-11, -5.4742e-10, -7.6391e-09, -7.6496e-09, 3.7178e-09, 5.8544e-10, 1.9195e-11,
      -1.3786e-09, 9.1909e-09, -1.2963e-08, -1.2373e-09, -5.4897e-12, 0.0, -5.8482e-10, 1.3972e-08, 2.9282e-10,
      1.8009e-11, 0.0, 0.0, -2.5061e-09, 1.3269e-09, 1.4366e-11, 0.0, 0.0, 0.0, -2.1223e-10, 1.9735e-11, 0.0, 0.0,
      0.0, 0.0, 0.78374, 1.7831, 1.1812, 1.412, 0.048715]
digest: sha256:6e47f71bbe73898e68d39348fa9319ee58efa142ce0755c47664c40741cee123
