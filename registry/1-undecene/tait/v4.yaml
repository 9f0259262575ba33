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
    values: [692.7682508555707, -51.65494999119112, -1.5604644112617359]
  C: {unit: '1', values: 0.08771255074559041}
  b:
    unit: MPa
    values: [-84.4391771688429, 72.63484723852886, 3.051079706676637]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 742.862736436, alpha_p_1_K: 0.00100513488176, kappa_T_1_MPa: 0.00106852305152}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.552836453, alpha_p_1_K: 0.00131764848793, kappa_T_1_MPa: 0.00299376993786}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 737.076956017, alpha_p_1_K: 0.00078961361708, kappa_T_1_MPa: 0.000926850451479}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 798.633256894, alpha_p_1_K: 0.000630821376614, kappa_T_1_MPa: 0.000518153732913}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 735.244465501, alpha_p_1_K: 0.00057878060923, kappa_T_1_MPa: 0.000780476934861}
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
- {ref: 1-undecene/joint@2, digest: 'sha256:1bc035b56340943ecec4a7e11a01b342656b671549930c6fb6d44cdb4b962342'}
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
    - [-0.0006496500241479377, -6.461228490938078e-05, 0.0015103107204826652, 2.4129213266299e-05, 0.12726158014210753,
      -0.11966428798621895, 0.020375431346895134]
    - [0.0, -0.00011428415752017108, -0.00013444118162651817, 0.0001072018631082953, 1.5708738446828658, -1.823621365414143,
      0.5524237903722321]
    - [0.0, 0.0, 8.691084304331458e-05, -0.0002726370124074501, 0.49273528878155204, -0.6659357904574488, 0.25226480506673965]
    - [0.0, 0.0, 0.0, 0.00039812130850823044, 0.1172610499720459, -0.04855928290727629, -0.009358258747611259]
    - [0.0, 0.0, 0.0, 0.0, -1.6291480969229293, 1.9546952185973798, -0.5343267191645116]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.21965303114872012, 0.10649968221311554]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.07751506577937457]
    density_kg_m3:
    - [0.6598994109305475, -0.23499234384763054, 0.24023966050627546, 0.00011084509578027457, -1.5329290897497572,
      2.486419704531909, -0.9108935466118331]
    - [-0.9248467176142772, -0.05764161216155909, 0.25962899214004354, 0.00018399228325647035, -1.5375189865665742,
      2.5717475132911325, -0.97728302146309]
    - [-0.03930248501616067, -0.38860923540947134, -0.23809755371250205, 0.0001533607762784457, 2.0218515515657196,
      -3.1411911229946647, 1.1285850825810673]
    - [-0.023143870008010246, 0.004803577422255456, 0.08582039314542282, -2.9995737643988744e-05, 3.4642870699750308,
      -3.970658456909526, 1.1206112388865952]
    - [0.006635174195251078, 0.03173845554756511, 0.004402624445673295, 2.8186080099626392e-05, 0.7066018797987872,
      -0.6206497277231698, 0.12836083306666607]
    - [-0.009328999312936214, 0.000383345153891611, 0.03134914687668241, 2.0832482159217998e-05, 1.9327437331385633,
      -2.289107703793185, 0.6794959988945013]
    cp_J_kgK:
    - [5.312078354863476e-05, 8.715166680120707e-07, -0.00012700344832837891, 8.295525048335443e-05, 0.4905343749455628,
      -0.47317034809946884, 0.07331700450157684]
    - [1.5092282791981337e-05, -1.7446867149125463e-05, -7.735215336454918e-05, 3.0901238635330254e-05, -0.27769431063681504,
      0.48939691953142306, -0.1808063034719547]
    - [-2.2597971688800935e-05, 2.4897334289919715e-06, 9.568995282232156e-05, 8.187828148861815e-06, 1.5197047479261663,
      -1.8153227901036877, 0.5392812298465918]
    choice_of_form:
    - [0.0008250280837267946, -4.246873069078714e-05, -0.0017004332275464935, 0.00020637852150011895, 0.2830494124158654,
      -0.2836721509187749, 0.0608526537153108]
    - [-0.000637736652705296, -0.0002035823065281195, 0.0019643228085842197, 3.728822618012268e-05, 0.10592655822167878,
      -0.09458364501774624, 0.013485044197126464]
    - [-0.0051978925200796364, 0.0004143236428548439, 0.013800856570873937, 1.4015826411792243e-05, -0.6303554265278732,
      0.378428174437497, 0.0059937932131053145]
    - [0.0019120147128386755, 0.0006010140057653119, -0.005267227046941589, -3.734051757050704e-05, 3.133068490955278,
      -3.848672686176991, 1.1634235379679525]
    - [0.0030614940012671787, 0.001360822174544699, -0.008707711629511542, 1.0357146044107288e-05, 1.5535831108049754,
      -1.9130921658375555, 0.5868692141888077]
    - [-0.0010992563054296838, -0.000226685226038576, 0.003120708380953475, -1.9925680929195133e-05, -0.10775793858054578,
      0.1311225640481516, -0.045030751759479445]
    lack_of_fit:
    - [-0.006705791501873949, -0.03993121416467057, -0.05426233488514534, -5.42010254826539e-05, -1.3909846402902915,
      1.2287064989177776, -0.27189932402938544]
    - [-0.0018057801825857756, -0.0019702127347731575, 0.0034291929930573713, 7.845123877932041e-05, -0.39118771479477377,
      0.37145878272293426, -0.0663138263513893]
digest: sha256:8af3bed037a34203c9cd8b1bb8f74b75e388d15741166bff4a257a9fd49c922e
