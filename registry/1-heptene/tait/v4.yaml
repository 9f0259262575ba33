# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-heptene
model: tait
version: 4
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 7, adjusted to this liquid''s own data.']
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
  - [368.15, 0.1]
  - [371.4, 0.1099]
  - [374.65, 0.1204]
  - [377.9, 0.1318]
  - [381.15, 0.144]
  - [384.4, 0.157]
  - [387.65, 0.1709]
  - [390.9, 0.1857]
  - [394.15, 0.2015]
  - [397.4, 0.2183]
  - [400.65, 0.2362]
  - [403.9, 0.2551]
  - [407.15, 0.2752]
  - [410.4, 0.2964]
  - [413.65, 0.3189]
  - [416.9, 0.3427]
  - [420.15, 0.3678]
  - [423.4, 0.3942]
  - [426.65, 0.4221]
  - [427.73333333333335, 0.431866666666667]
  - [429.9, 5.428829999999948]
  - [433.15, 12.922012500000001]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 537.52, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [627.5255626388239, -63.66886034069036, -2.74202418683616, -0.11221406667299132, -0.7976000368746353,
      -0.48401133305601457]
  C: {unit: '1', values: 0.09041929285711539}
  b:
    unit: MPa
    values: [-70.30474653670989, 54.00344498637007, 10.903702654175586]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 688.251024156, alpha_p_1_K: 0.00129092234481, kappa_T_1_MPa: 0.00151126556736}
- {T_K: 433.15, p_MPa: 12.922012500000001, density_kg_m3: 595.474191067, alpha_p_1_K: 0.00126725788778, kappa_T_1_MPa: 0.00364036630444}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 685.986802087, alpha_p_1_K: 0.000916815532844, kappa_T_1_MPa: 0.00120779443756}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 755.315118383, alpha_p_1_K: 0.000728682561136, kappa_T_1_MPa: 0.000621234309585}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 692.578795794, alpha_p_1_K: 0.000382885979796, kappa_T_1_MPa: 0.000985719318315}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.006347, bias_pct: 0.0007717, rms_pct: 0.008616, max_abs_pct: 0.05234}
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
- {ref: 1-heptene/joint@2, digest: 'sha256:6c11b3f8e8327bf55b53c089461d2cd8568fe22554d2adb1951be30c49ccf43e'}
substance:
  critical_temperature_K: {value: 537.52, source: config}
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
    - - [5.47e-05, -9.153e-05, 4.398e-05, -2.624e-05, 5.83e-06, -1.24e-06, 2.2e-07]
      - [6.83e-05, -0.0001025, 0.00020458, -4.609e-05, 1.24e-05, -2.73e-06, 5.0e-07]
      - [0.0001005, -0.00013605, 0.00010877, -3.951e-05, 1.105e-05, -2.86e-06, 5.8e-07]
      - [3.479e-05, -0.00016108, 7.619e-05, -2.541e-05, 8.11e-06, -2.32e-06, 5.2e-07]
      - [3.088e-05, -9.972e-05, 3.306e-05, -1.335e-05, 4.71e-06, -1.46e-06, 3.4e-07]
      - [2.7e-05, -2.45e-05, 1.098e-05, -5.13e-06, 2.07e-06, -7.0e-07, 1.7e-07]
      - [-5.71e-06, -5.53e-06, 2.81e-06, -1.52e-06, 6.9e-07, -2.4e-07, 5.0e-08]
      - [-1.83e-06, -1.2e-06, 6.3e-07, -3.7e-07, 1.7e-07, -5.0e-08, 0.0]
    - - [-1.868e-05, 4.465e-05, -8.86e-06, 1.712e-05, -7.65e-06, 2.57e-06, -6.7e-07]
      - [-1.943e-05, -5.51e-05, -0.00015275, 3.212e-05, -1.426e-05, 4.56e-06, -1.2e-06]
      - [7.69e-06, -1.53e-06, -6.345e-05, 2.779e-05, -9.72e-06, 3.22e-06, -8.2e-07]
      - [-4.154e-05, -4.919e-05, -1.615e-05, 1.101e-05, -4.85e-06, 1.69e-06, -4.2e-07]
      - [1.751e-05, 1.97e-06, -3.94e-06, 3.4e-06, -1.75e-06, 6.3e-07, -1.3e-07]
      - [1.648e-05, 4.77e-06, -1.99e-06, 1.15e-06, -5.3e-07, 1.5e-07, 1.0e-08]
      - [4.46e-06, 2.17e-06, -8.6e-07, 4.0e-07, -1.3e-07, -1.0e-08, 5.0e-08]
      - [1.17e-06, 7.0e-07, -2.9e-07, 1.2e-07, -1.0e-08, -4.0e-08, 4.0e-08]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [0.001348640634286356, 0.004852786582961373, 0.005600010792032901, 0.009125123924989506, 0.015412254619277388,
      0.008074733068124246, -0.00034906393097728744, 0.15499067869822236, -0.31399155010024316, 0.21277079319284609]
    - [0.003460626681763026, 0.009384287491592522, -0.02883889292946943, -0.04234214061969749, 0.023358821519552854,
      0.028162684527378922, 0.0002478699636718081, 0.6481775249679979, -0.6674444617810283, 0.2223403585214954]
    - [-0.001384284971767865, -0.004495379469968246, 0.017843074089002056, 0.03376391461246816, 0.00968629312206095,
      -0.000529166345171427, 0.0002757100849653773, -1.3147151294487798, 1.6174802543554705, -0.40573123019313273]
    - [0.004427555113526012, 0.020647666895356853, -0.0011790171319142448, -0.06013673483326058, -0.026065449627682584,
      0.01842976417964473, 6.988930297849453e-05, 1.0772935559038128, -1.656121557127745, 0.6452778695119598]
    - [0.0020278278645547106, 0.008297772704189741, 0.007100446229457161, -0.010024559146303373, -0.06963479666763307,
      -0.06331406527995882, -4.1455464819092915e-06, -1.6930418445274418, 2.2850485446742805, -0.7668571075961373]
    - [0.0019186655125919632, 0.03570021830996923, 0.09070147981598924, 0.03816148843417921, -0.020495681950749578,
      0.001086946290958399, -3.616817918154777e-05, 0.8004239587342352, -0.9833473852447213, 0.2918112526084945]
    - [0.004493584216394694, 0.033790273788211964, 0.05454667545421668, 0.010543299742552355, -0.024535469603091106,
      -0.011023078292294224, 5.194477244087353e-05, -0.18816372609314388, 0.3279410002902206, -0.12266153946500452]
    - [-0.004259782552313919, -0.010013850142292158, 0.04719316666251976, 0.0930613137482708, 0.007290457384032625,
      -0.03186033458358734, -2.3405105946262458e-05, 1.2801142876700196, -1.7212904760816237, 0.5686922755639876]
    density_kg_m3:
    - [0.5868624904685507, -0.12871794100953765, 0.3069751742972781, 0.01303791346182749, 0.03216465968583368, -0.00029754190049662666,
      0.00012792526415740497, -1.8698854875759567, 3.33236986404015, -1.3800458278380705]
    - [-0.8442936622834303, 0.07541245633191267, 0.30464766944151045, 0.009089748028663266, 0.03133343673813634,
      -0.0004910140527787383, 0.0001845328241853667, -1.8854338115950109, 3.3948697430549073, -1.4360102356424844]
    - [-0.1339003739738005, -0.571863749334705, -0.2845461066793968, 0.0059885019113988655, -0.024519577710302203,
      -0.0001997471342225309, 0.0001436284587184485, 2.712126360451244, -4.472064577223753, 1.755317480184892]
    - [-0.031378901429720496, 0.02925066646075364, 0.21785633028184212, 0.14921543411433197, 0.09954282021500029,
      0.09102827471270997, 2.2663937121521712e-05, 4.7657466031857725, -6.286859313004259, 2.0674707306468934]
    - [0.018359882690514934, 0.02037666135038164, -0.012799351638728102, 0.004500547276584376, 0.007734172181337786,
      0.00501664275804636, 2.2876248722493843e-05, -0.25502010156519933, 0.4926906882464813, -0.2099174754294459]
    - [-0.01062610380167389, -0.054643418090769405, 0.018862794757685167, 0.1251722012897264, 0.008426620555799593,
      -0.04915566808798363, 5.3984790600628625e-06, 0.9083897511152735, -1.2431225343761083, 0.4197148901203295]
    cp_J_kgK:
    - [-0.002173055057251811, -0.013612625821648171, -0.020245226825997695, -0.0029669903778855684, 0.006090566048849929,
      9.748509928546833e-05, 6.270651903746922e-05, 0.5341440195650202, -0.5292505321534023, 0.060009244307832756]
    - [0.0021060220398937813, 0.007981588289406556, 0.006984097382134099, 0.009257999670220179, -0.001142187576137317,
      -0.011200579836065065, 4.299483003440775e-05, -1.0534946720856166, 1.622667985706862, -0.6031233428543352]
    - [0.009128858266157685, 0.09775776267707895, 0.24554754694525155, 0.2015844068963093, 0.03607910411972469,
      -0.007950369145840906, -3.5751845589205234e-05, 2.2787004367539088, -2.8763085885185977, 0.8921902226243391]
    - [0.004353404819579241, 0.013913092198529058, 0.0038194807937954795, -0.007733003404040343, -0.03728559882908549,
      -0.03848496548829833, -1.7202425787071385e-05, -1.8511404959881856, 2.588874060192898, -0.9045855829803421]
    - [-0.013971686314125997, -0.057474248391077794, -0.009598471385584525, 0.07163957999467227, 0.04042663613730079,
      0.008217541964133242, 9.188065981225822e-07, 0.9101971533162804, -1.2476176206289986, 0.4261082288774846]
    choice_of_form:
    - [-0.05587768306068821, -0.23144883385121703, -0.23703916431543431, -0.0769534684918999, -0.036179549523345296,
      -0.03393408215357139, 8.738376484668367e-05, -1.2460951020229156, 1.3558846342066408, -0.3460556775820751]
    - [0.0, 0.15288031024139406, 0.3359957448609943, 0.19861349432291076, 0.07882553224520054, 0.028351840764813674,
      -8.16613213270633e-06, 3.4362163157354266, -4.306571971205086, 1.3457755804354479]
    - [0.0, 0.0, -0.19203200311610644, -0.3424389850117884, -0.10787345441740392, 0.015676358990112653, 1.5455290968837895e-05,
      -4.53771548648926, 5.88470999393011, -1.8855185907773178]
    - [0.0, 0.0, 0.0, 0.08461768678921337, 0.0485777122296084, -0.05452790068867751, -0.00010135816826385893, -2.303844750129022,
      3.2115696783097167, -1.142686087209979]
    - [0.0, 0.0, 0.0, 0.0, 0.13576900853574442, 0.15073144280338724, 1.8699055253089578e-05, 3.3890136426533592,
      -4.645718414335088, 1.5934868564768043]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.001837678867419608, 8.786209312702994e-06, 2.362342304579328, -3.2205556282856516,
      1.1088258021129878]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.00031001473553239774, 1.2113653390857324, -1.6459254988187269, 0.5207089610738564]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.137156960383996, -2.763164426395176, 0.8634985201592752]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.5317010849245054, 0.37408715210888155]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.03882216865709996]
    lack_of_fit:
    - [-0.27818375465724365, -1.1374670935128122, -0.7173648304789455, -0.07276470526390094, -0.372967752096715,
      -0.1677802448306313, 0.00017152117959928876, -12.432462720842793, 12.819585897392328, -3.0383719978131998]
    - [-0.054450924914330054, -0.1695522090937191, -0.06624125097562708, 0.012644739467374409, -0.0485432071127018,
      -0.0170008460012349, -2.2282789843082534e-05, 0.956669632058962, -1.4673680325425833, 0.5299300013736301]
digest: sha256:67c93c7cd4d405e6473e969bfb9a8ce14b7cc4b19f5648478027e61024c0d3f5
