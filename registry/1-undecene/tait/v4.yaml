# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-undecene
model: tait
version: 4
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 11, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 638.17, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [692.7682508555725, -51.65494999119194, -1.5604644112652437]
  C: {unit: '1', values: 0.08771255074663994}
  b:
    unit: MPa
    values: [-84.4391771814162, 72.6348472527081, 3.0510797030391217]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 742.862736435, alpha_p_1_K: 0.00100513488176, kappa_T_1_MPa: 0.00106852305152}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.552836453, alpha_p_1_K: 0.00131764848793, kappa_T_1_MPa: 0.00299376993785}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 737.076956016, alpha_p_1_K: 0.000789613617081, kappa_T_1_MPa: 0.00092685045148}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 798.633256894, alpha_p_1_K: 0.000630821376622, kappa_T_1_MPa: 0.000518153732916}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 735.244465501, alpha_p_1_K: 0.000578780609203, kappa_T_1_MPa: 0.000780476934868}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.002056, bias_pct: 0.0001339, rms_pct: 0.002894, max_abs_pct: 0.01612}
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
- {ref: 1-undecene/joint@2, digest: 'sha256:59af75c923e6dcd9fcd23f5256a856d177e289edaf00e5afc93b86a0f4fb3544'}
substance:
  critical_temperature_K: {value: 638.17, source: config}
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
    - - [1.79e-07, -3.663e-06, -6.807e-06, -2.536e-06, 1.46e-07, -9.2e-08, 2.5e-08]
      - [-4.359e-06, 2.7505e-05, 2.5058e-05, -4.9e-07, 6.78e-07, -1.13e-07, 4.2e-08]
      - [-3.911e-06, -4.502e-06, -2.994e-06, -2.982e-06, 3.15e-07, -9.0e-08, 2.4e-08]
      - [6.969e-06, 2.9265e-05, 1.0314e-05, -1.437e-06, 2.47e-07, -4.9e-08, 1.2e-08]
      - [-1.6348e-05, -1.9111e-05, 3.239e-06, -9.47e-07, 1.77e-07, -3.0e-08, 6.0e-09]
      - [1.0076e-05, -3.804e-06, 1.22e-06, -3.64e-07, 8.9e-08, -1.8e-08, 3.0e-09]
      - [-1.37e-07, -6.18e-07, 2.82e-07, -1.03e-07, 3.1e-08, -8.0e-09, 1.0e-09]
      - [-5.6e-08, -8.7e-08, 5.0e-08, -2.3e-08, 9.0e-09, -3.0e-09, 1.0e-09]
    - - [-9.47e-07, -8.022e-06, -8.384e-06, -1.375e-06, 2.37e-07, -1.25e-07, 2.0e-08]
      - [1.1377e-05, 3.1719e-05, 1.9963e-05, 3.852e-06, 7.9e-07, -1.36e-07, 3.7e-08]
      - [-8.882e-06, -2.6454e-05, -2.3055e-05, -2.04e-07, -3.0e-08, -5.5e-08, 1.7e-08]
      - [5.8514e-05, 6.6092e-05, -7.341e-06, 1.203e-06, -1.53e-07, 1.0e-08, 3.0e-09]
      - [-2.5502e-05, 1.3165e-05, -2.966e-06, 6.79e-07, -1.32e-07, 2.2e-08, -3.0e-09]
      - [-1.487e-06, 1.586e-06, -6.08e-07, 2.07e-07, -5.7e-08, 1.3e-08, -3.0e-09]
      - [-9.6e-08, 4.0e-08, -6.3e-08, 3.8e-08, -1.5e-08, 5.0e-09, -1.0e-09]
      - [3.5e-08, -2.4e-08, 3.0e-09, 3.0e-09, -2.0e-09, 1.0e-09, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-0.0006496500241478582, -6.461228490942018e-05, 0.0015103107204824996, 2.4129213265820597e-05, 0.12726158015256708,
      -0.11966428799785397, 0.02037543134980104]
    - [0.0, -0.00011428415752082495, -0.00013444118162662195, 0.00010720186311047965, 1.5708738446856076, -1.8236213654172406,
      0.5524237903735834]
    - [0.0, 0.0, 8.691084304328886e-05, -0.0002726370124044037, 0.4927352887073315, -0.6659357903744272, 0.2522648050456169]
    - [0.0, 0.0, 0.0, 0.00039812130850791494, 0.11726105002120846, -0.04855928295918921, -0.009358258734320779]
    - [0.0, 0.0, 0.0, 0.0, -1.6291480969989993, 1.954695218689581, -0.5343267191858168]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.21965303114874948, 0.10649968221604802]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.07751506578083475]
    density_kg_m3:
    - [0.6598994109305484, -0.23499234384763137, 0.24023966050627327, 0.00011084509578115028, -1.5329290897748338,
      2.4864197045699394, -0.9108935466253971]
    - [-0.9248467176142766, -0.0576416121615598, 0.259628992140042, 0.00018399228325827912, -1.537518986588777,
      2.571747513326767, -0.977283021476488]
    - [-0.03930248501616152, -0.3886092354094712, -0.2380975537125002, 0.00015336077627663993, 2.0218515516466207,
      -3.1411911230969816, 1.128585082611776]
    - [-0.02314387000800973, 0.004803577422252794, 0.08582039314542174, -2.9995737644742017e-05, 3.4642870700182784,
      -3.9706584569600705, 1.120611238901006]
    - [0.006635174195251672, 0.03173845554756466, 0.004402624445671883, 2.8186080100599636e-05, 0.7066018797933787,
      -0.6206497277148231, 0.128360833063951]
    - [-0.00932899931293578, 0.0003833451538913892, 0.03134914687668135, 2.0832482159868075e-05, 1.9327437331541297,
      -2.2891077038120913, 0.6794959989004012]
    cp_J_kgK:
    - [5.312078354890907e-05, 8.715166678713742e-07, -0.00012700344832888768, 8.295525048076297e-05, 0.4905343750020499,
      -0.4731703481625118, 0.07331700451738273]
    - [1.5092282792227143e-05, -1.744686714943326e-05, -7.735215336514108e-05, 3.0901238636285294e-05, -0.2776943106513949,
      0.4893969195501359, -0.18080630347756707]
    - [-2.259797168864352e-05, 2.489733428796914e-06, 9.568995282199548e-05, 8.187828149028205e-06, 1.5197047479436459,
      -1.8153227901247764, 0.5392812298529316]
    choice_of_form:
    - [0.0008250280837268106, -4.2468730690828977e-05, -0.001700433227546583, 0.00020637852149921342, 0.28304941246135995,
      -0.2836721509696903, 0.06085265372826557]
    - [-0.0006377366527052638, -0.0002035823065282726, 0.0019643228085841646, 3.728822617966883e-05, 0.10592655823484026,
      -0.09458364503237443, 0.013485044200792402]
    - [-0.005197892520080378, 0.00041432364285565285, 0.013800856570875668, 1.4015826412064783e-05, -0.6303554265326544,
      0.37842817443894267, 0.005993793214112106]
    - [0.0019120147128385816, 0.0006010140057637651, -0.005267227046941196, -3.734051757147875e-05, 3.133068491001923,
      -3.848672686234335, 1.1634235379851434]
    - [0.003061494001267322, 0.00136082217454491, -0.00870771162951203, 1.0357146044274216e-05, 1.5535831108211218,
      -1.9130921658576625, 0.5868692141950604]
    - [-0.001099256305429579, -0.0002266852260389267, 0.003120708380953178, -1.992568092976641e-05, -0.1077579385790493,
      0.13112256404646308, -0.045030751759180566]
    lack_of_fit:
    - [-0.006705791501874889, -0.03993121416467139, -0.054262334885142996, -5.4201025486294585e-05, -1.3909846402604114,
      1.2287064988790768, -0.27189932401837397]
    - [-0.0018057801825859588, -0.001970212734772067, 0.0034291929930577395, 7.845123878060885e-05, -0.3911877148038465,
      0.3714587827327912, -0.06631382635369087]
digest: sha256:2b8dc1c9c2cdb38513ff62bb0b9e269f35cfebaff886498d9991ea5b903ee92f
