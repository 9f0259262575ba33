# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-tridecene
model: tait
version: 4
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 13, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 675.26, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [711.0924601301072, -48.32974513375446, -1.2204505723354375]
  C: {unit: '1', values: 0.08693225080072316}
  b:
    unit: MPa
    values: [-86.97352819011948, 75.34569126837019, 1.7647286832211746]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 758.201754692, alpha_p_1_K: 0.00093112711867, kappa_T_1_MPa: 0.000969000333125}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.542264424, alpha_p_1_K: 0.0011807059168, kappa_T_1_MPa: 0.00249263440078}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 752.097631626, alpha_p_1_K: 0.00074067375656, kappa_T_1_MPa: 0.000857598301352}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 810.960641325, alpha_p_1_K: 0.000597275272718, kappa_T_1_MPa: 0.00049037355439}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 749.637388443, alpha_p_1_K: 0.000571492235091, kappa_T_1_MPa: 0.000730908689691}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.001622, bias_pct: 7.6e-05, rms_pct: 0.002362, max_abs_pct: 0.01326}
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
- {ref: 1-tridecene/joint@2, digest: 'sha256:c7b3bd2eda7f1787d47fe2e18dc221878198ce19c6601791874b1d8d00eb1e64'}
substance:
  critical_temperature_K: {value: 675.26, source: config}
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
    - - [9.1e-08, -2.751e-06, -4.385e-06, -1.4e-06, -4.6e-08, -6.4e-08, 1.3e-08]
      - [-2.32e-06, 1.819e-05, 1.5332e-05, 1.45e-07, 3.62e-07, -4.9e-08, 2.3e-08]
      - [-3.12e-06, -6.507e-06, -4.893e-06, -1.995e-06, 1.23e-07, -4.1e-08, 1.2e-08]
      - [8.382e-06, 2.5226e-05, 7.049e-06, -7.06e-07, 9.7e-08, -1.8e-08, 5.0e-09]
      - [-1.3567e-05, -1.5677e-05, 1.78e-06, -4.97e-07, 7.2e-08, -9.0e-09, 2.0e-09]
      - [1.0189e-05, -2.882e-06, 7.25e-07, -1.85e-07, 3.7e-08, -6.0e-09, 1.0e-09]
      - [1.02e-07, -3.99e-07, 1.65e-07, -5.2e-08, 1.3e-08, -3.0e-09, 0.0]
      - [-2.6e-08, -4.7e-08, 2.7e-08, -1.1e-08, 4.0e-09, -1.0e-09, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [0.0008821996420801141, 2.7455146668715117e-05, -0.0024693157635292434, 0.0011800376638467424, 0.3683361048628086,
      0.16066420104756152, 0.09568699064282261]
    - [0.0, 0.0005151012270191498, -5.5179047691517004e-05, -0.0006404342618332179, -1.659350857177372, 1.408929685459504,
      -0.4281835101660903]
    - [0.0, 0.0, -0.0003556647801352576, -0.0003136337296021831, -0.6096848672506516, 1.0775607933278322, -0.36415297424247245]
    - [0.0, 0.0, 0.0, 0.000735748163069866, -2.7141943899902845, 3.4340571934106983, -0.8639343494456435]
    - [0.0, 0.0, 0.0, 0.0, -8.039643934968211, 8.94118019713799, -2.460418803525369]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -1.1634801802194685, 0.6817073590693412]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.11876130055782957]
    density_kg_m3:
    - [-0.05015877632846332, -0.7415132099743311, 0.23121210195547595, 0.0004420052229483247, -0.737106391222878,
      1.4071855012768164, -0.5474150400082824]
    - [-1.1658662187805127, 0.05750677558142359, 0.07749738810117855, 0.00010326811764649282, -0.2716096155272557,
      0.5479976519646079, -0.22977430914513972]
    - [0.008503748356604158, -0.3848989884848523, -0.45535238006349565, 9.90115989648105e-05, 2.8214244769516594,
      -4.643659085460708, 1.677949045733345]
    - [-0.027663777381743578, -0.004017853983345768, 0.10050928805558176, -2.9330889023402037e-05, 4.038368864427394,
      -4.343123731500419, 1.1485489337668473]
    - [0.0023630608490519105, -0.00046533013667448436, -0.016345322122102685, -3.3586352712479476e-05, -2.262820380737551,
      2.4453220005681877, -0.66402968899942]
    cp_J_kgK:
    - [0.00017743521583832745, -1.5863566626902656e-05, -0.0006957397354986828, 8.516679294635245e-05, 0.48081034687385893,
      -0.44753944287832453, 0.06703374982674123]
    - [-2.226575165373573e-05, 3.9015335941599766e-05, 0.0001481201202830788, -3.2802788991174507e-05, 0.2697941664841237,
      -0.49650563560383104, 0.18059259713093323]
    - [7.547872565714802e-05, -4.538393927099291e-05, -0.00027054916689397615, -7.4312955768196835e-06, -1.5529060016037937,
      1.74613069000609, -0.4880599239767156]
    - [0.00034792110537959123, -0.00013413889156765587, -0.0009890871083669253, -1.0701021682949637e-05, 0.539990462192203,
      -0.6325452664757408, 0.18138798732379421]
    choice_of_form:
    - [-0.0006362497562822328, -0.00030397944409381344, 0.0018151134679861617, 2.2336748548694056e-05, 0.15760870620085207,
      -0.1405201856603971, 0.02053281376564397]
    - [0.002693064601069762, -0.0002441987818175241, -0.0030164068734976237, 0.00011052356147365869, 0.0019047023536575964,
      0.04000299283554984, -0.026372528315190248]
    - [0.0015856856677147547, -5.419922800728512e-05, -0.0036484679059322032, -3.50677334298813e-05, 2.591093584223993,
      -2.9941239895720253, 0.8483636506146638]
    - [0.009211774049698581, -0.0005017126130863539, -0.02307432190662176, -4.346783255711032e-06, 0.141986797723093,
      0.03269088633223401, -0.0637776370480034]
    - [-0.0005930966448789861, 0.0001460475023785928, 0.0017869236190191404, 1.958022569769022e-05, -0.04954660361049584,
      0.08114757645830416, -0.024576176998447205]
digest: sha256:c13c6b83ac4ea7bafecc4599ae64c7fd58838a002dd228e20af0488aefa626b9
