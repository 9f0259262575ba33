# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-nonene
model: tait
version: 3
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
  - [423.4, 0.1107]
  - [426.65, 0.1205]
  - [429.9, 0.1309]
  - [433.15, 0.142]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 593.35, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [667.2659336562177, -56.19713883732731, -2.113457767633803]
  C: {unit: '1', values: 0.088680277722557}
  b:
    unit: MPa
    values: [-78.7860119698405, 65.55448001492118, 5.972632904889619]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 721.349614726, alpha_p_1_K: 0.00110839720523, kappa_T_1_MPa: 0.00122311794877}
- {T_K: 433.15, p_MPa: 0.142, density_kg_m3: 609.056869991, alpha_p_1_K: 0.00152461677767, kappa_T_1_MPa: 0.0039661039083}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 716.671964191, alpha_p_1_K: 0.000845879712137, kappa_T_1_MPa: 0.00103043562794}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 781.370714355, alpha_p_1_K: 0.000667572028086, kappa_T_1_MPa: 0.000557176003834}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 717.078136148, alpha_p_1_K: 0.000535901098792, kappa_T_1_MPa: 0.000854400083868}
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
- {ref: 1-nonene/joint@1, digest: 'sha256:761d656ed07fdf1eca2517cc1f978af331527d6bb3b05653de35a3baa03a1671'}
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
    - - [3.339e-06, -8.44e-06, -1.0722e-05, -5.566e-06, 6.08e-07, -1.56e-07, 4.7e-08]
      - [-7.01e-06, 4.1898e-05, 5.4699e-05, -4.032e-06, 1.559e-06, -2.72e-07, 8.1e-08]
      - [-1.102e-06, 1.543e-06, 8.169e-06, -6.568e-06, 1.107e-06, -2.61e-07, 6.1e-08]
      - [3.85e-07, 1.6273e-05, 1.9382e-05, -4.027e-06, 9.04e-07, -2.0e-07, 4.3e-08]
      - [-3.3512e-05, -3.1217e-05, 7.634e-06, -2.474e-06, 6.16e-07, -1.41e-07, 2.9e-08]
      - [5.344e-06, -6.888e-06, 2.702e-06, -9.78e-07, 3.0e-07, -7.9e-08, 1.8e-08]
      - [-1.062e-06, -1.3e-06, 6.47e-07, -2.86e-07, 1.06e-07, -3.3e-08, 8.0e-09]
      - [-2.2e-07, -2.19e-07, 1.25e-07, -6.7e-08, 3.0e-08, -1.1e-08, 3.0e-09]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-0.003997151640432341, 0.014232113221184171, 0.024461813991801813, 0.001169451345010417, 0.0591095019602419,
      0.43096182284812456, 0.049083104764732134]
    - [0.0, -0.0022157034180572727, -0.002285772499509269, 0.0005827019693604174, 0.9464150337646926, -1.1276953566926906,
      0.4870032733527464]
    - [0.0, 0.0, -0.0006457280238529597, -0.000605245428244659, -0.20877687250951066, 0.2459130678859655, -0.2767878145796227]
    - [0.0, 0.0, 0.0, -0.0009282919957740718, 1.8476984486632073, -2.6176838203247357, 0.7233407592435794]
    - [0.0, 0.0, 0.0, 0.0, 6.257725019111442, -8.114470191898157, 2.5718706240585005]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -1.0201818874825235, 0.651732320790056]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.1507280100671873]
    density_kg_m3:
    - [-0.0014747696928014275, -0.650708561620199, 0.28110434004654355, 0.00040190708008310314, -1.202250162235322,
      2.226368836032997, -0.9205165719124365]
    - [1.0960370314559704, -0.07117775300730947, -0.11438430370989139, -0.00010906290907325058, 0.6420117558768954,
      -1.1430873842602751, 0.47418757316040683]
    - [-0.06258308890561184, -0.44586496643956397, -0.4105764622779558, 0.00011893345502934005, 3.227325405957599,
      -5.255028643110785, 1.9978628657345583]
    - [0.02834941074937071, -0.004388374864158211, -0.10698954549410727, 2.577276833430833e-05, -3.2296576247005446,
      3.950763870792421, -1.1901769289462738]
    - [-0.0010510065673232604, 0.008316738572675342, 0.00640818435003894, -5.533705142593776e-06, -0.8908157761500347,
      1.1248086821392682, -0.3524671377624643]
    cp_J_kgK:
    - [0.0003678893374026413, -0.0007072713976357919, -0.0014267087483593368, 7.923157540220727e-05, 0.49665424408942876,
      -0.47736123164580274, 0.06251911755549243]
    - [8.69728282099124e-05, -0.0008371922414515433, -0.001176529533013113, 4.5088178337917777e-05, -0.6796379460813643,
      1.0448930873920048, -0.3732852160431068]
    - [1.650220985417331e-05, -0.0005878511127012165, -0.0004944569800562985, -7.928337375193848e-06, -1.5405576274235537,
      1.988469534096019, -0.6384476627970862]
    - [-0.003059374123216268, 0.0143557951132482, 0.022901515778372027, -3.0103761779652636e-05, 0.9317339867374941,
      -1.1674045074117196, 0.3566663088500098]
    - [-0.002701057103435022, 0.008619965773204638, 0.015990258118627552, -2.939073819948459e-06, -0.14266375352346783,
      0.23468859401552977, -0.09212604321171435]
    choice_of_form:
    - [-0.029972938751139294, 0.014519161774868217, 0.10331393602592913, -1.6660277045908695e-05, 0.0018824666958563128,
      0.08660312190057305, -0.05580776483517847]
    - [0.0, 0.03154118550176921, 0.020141726621160986, -4.958518075699984e-05, 1.9620481905486926, -2.525843750861785,
      0.8024557907573637]
    - [0.0, 0.0, -0.008607048134972047, -4.564721674436568e-05, 0.06908947889112627, -0.29998117923648693, 0.16556602951330707]
    - [0.0, 0.0, 0.0, -0.00014374159909704242, 0.41769950849313997, -0.5072482811070137, 0.154141905319319]
    - [0.0, 0.0, 0.0, 0.0, -2.8079865165581315, 3.630519893130655, -1.1560379170850992]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.23637664836931266, -0.15713716906145037]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.006429129905253537]
digest: sha256:615980f8de1c44c5ba2c109c58da42e9926a2c2d302f9ccce7c4ec3d982fd0c4
