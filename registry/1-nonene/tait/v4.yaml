# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-nonene
model: tait
version: 4
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 9, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
  floor:
  - [303.15, 0.1]
  - [420.15, 0.1]
  - [423.4, 0.1052]
  - [426.65, 0.1145]
  - [429.9, 0.1243]
  - [433.15, 0.1349]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 593.35, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [667.2659322214843, -56.19713356190049, -2.1134484637832625]
  C: {unit: '1', values: 0.08868028376541964}
  b:
    unit: MPa
    values: [-78.78571458949163, 65.55411644943763, 5.972745179857238]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 721.34961732, alpha_p_1_K: 0.00110839748559, kappa_T_1_MPa: 0.00122311776388}
- {T_K: 433.15, p_MPa: 0.1349, density_kg_m3: 609.039730227, alpha_p_1_K: 0.00152494250398, kappa_T_1_MPa: 0.00396725024284}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 716.671963605, alpha_p_1_K: 0.000845879618192, kappa_T_1_MPa: 0.00103043566537}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 781.370712057, alpha_p_1_K: 0.000667572042195, kappa_T_1_MPa: 0.000557175986772}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 717.078132791, alpha_p_1_K: 0.000535901624382, kappa_T_1_MPa: 0.00085440004951}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.003578, bias_pct: 0.000355, rms_pct: 0.004753, max_abs_pct: 0.01987}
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
- {ref: 1-nonene/joint@2, digest: 'sha256:ad71ac1c76124e65c1130e8bb7221bbb5698ab67dff27fabed8c7dbde2c6b875'}
substance:
  critical_temperature_K: {value: 593.35, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [3.337e-06, -8.437e-06, -1.0723e-05, -5.566e-06, 6.09e-07, -1.56e-07, 4.7e-08]
      - [-7.012e-06, 4.1904e-05, 5.4699e-05, -4.032e-06, 1.559e-06, -2.72e-07, 8.1e-08]
      - [-1.104e-06, 1.547e-06, 8.168e-06, -6.569e-06, 1.107e-06, -2.62e-07, 6.1e-08]
      - [3.88e-07, 1.6274e-05, 1.9382e-05, -4.027e-06, 9.04e-07, -2.0e-07, 4.3e-08]
      - [-3.3512e-05, -3.1218e-05, 7.634e-06, -2.474e-06, 6.16e-07, -1.41e-07, 2.9e-08]
      - [5.344e-06, -6.888e-06, 2.703e-06, -9.78e-07, 3.0e-07, -7.9e-08, 1.8e-08]
      - [-1.062e-06, -1.3e-06, 6.47e-07, -2.86e-07, 1.06e-07, -3.3e-08, 8.0e-09]
      - [-2.2e-07, -2.19e-07, 1.25e-07, -6.7e-08, 3.0e-08, -1.1e-08, 3.0e-09]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-0.004391115348806139, 0.014525439643775003, 0.025654388671595738, 0.0010754116862065409, 0.09441437021827966,
      0.3497080029526327, 0.05857896021220055]
    - [0.0, 0.0020007542927584212, 0.0022799382091761274, -4.9071513373789366e-05, -1.0877086598311074, 1.5358497241426827,
      -0.5298186692116202]
    - [0.0, 0.0, -0.0006310450420374606, -0.0007854061698415484, -0.6404036355130633, 0.7888270217132395, -0.4943013387244455]
    - [0.0, 0.0, 0.0, 0.001077674517095226, -1.5056747748705828, 2.2669222494531374, -0.5923767439661622]
    - [0.0, 0.0, 0.0, 0.0, -6.2884707731082985, 8.112684878885426, -2.5631373737414616]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 1.008811351579156, -0.6403143254469408]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.15428733878112694]
    density_kg_m3:
    - [0.000947775306428166, -0.6510817270317544, 0.28084299223906195, 0.0004013112430645493, -1.1985674001485687,
      2.2215987977371343, -0.9191324865261348]
    - [-1.099289605837831, 0.07091261444622192, 0.1151256667373734, 0.00010932751158910786, -0.6389808015528726,
      1.1397710893683575, -0.47333309707010385]
    - [-0.06312353652206446, -0.4461174616953901, -0.4103488428150908, 0.00012002538001356234, 3.2295954405205016,
      -5.258160871959814, 1.9991812564525462]
    - [-0.02838625165679036, 0.004310337087712249, 0.1071524400073386, -2.3959262988971206e-05, 3.2279316034405356,
      -3.9492105962847215, 1.190399168310626]
    - [0.0009674514296913978, -0.008510980923083986, -0.006257119251288809, 7.9862680081165e-06, 0.8947019126679762,
      -1.1312429168619011, 0.3556571554189834]
    cp_J_kgK:
    - [0.00036868009741650024, -0.0007158621455063682, -0.0014288587762070807, 7.91739974303603e-05, 0.49707043752477525,
      -0.4779157812857131, 0.0626858036270552]
    - [8.879031810323564e-05, -0.0008136107486963563, -0.0011618108410476262, 4.478473368240007e-05, -0.677455128966546,
      1.042126491517975, -0.3724930638702037]
    - [2.9112686585441656e-05, -0.0006180811225513065, -0.0005355958029107311, -8.041156877693314e-06, -1.5308377389037857,
      1.976027855816997, -0.6345022731018296]
    - [0.0031728578252355664, -0.014781954013350378, -0.023528516280859245, 2.828569504209652e-05, -0.9222593164210884,
      1.1558283390321547, -0.3536373999989063]
    - [-0.0026448053341533054, 0.008368348554038084, 0.015633958333217433, -1.9791495509363617e-06, -0.1307699838345391,
      0.21910415318751347, -0.08676164382670887]
    choice_of_form:
    - [-0.029806865829281874, 0.014951578780015549, 0.10405003890011004, -1.4675895981692964e-05, 0.00027014441904329826,
      0.08610529559414219, -0.0543948965245815]
    - [0.0, 0.03977324185993782, 0.022201452865329693, -4.7939629324283566e-05, 1.7246253228918613, -2.2099617813886385,
      0.6982733719883654]
    - [0.0, 0.0, 0.010940339883296565, 2.933313016707826e-05, 0.29101460277570057, -0.15123415020308983, -0.026000880592485787]
    - [0.0, 0.0, 0.0, -0.00014845255035210705, 0.5240958315695159, -0.6677565625033518, 0.21331287289499065]
    - [0.0, 0.0, 0.0, 0.0, -2.8830073552746014, 3.7493057759428123, -1.2020035406556062]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.22542402970283854, 0.15020267544489618]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.005679133149780067]
digest: sha256:9c4a7734595b30daefdf7f5701efc05d7c9ecdabbeef13f3ecd1ca6f97e70c9c
