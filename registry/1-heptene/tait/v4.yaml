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
    values: [627.5255626388237, -63.66886034069078, -2.7420241868379103, -0.112214066674421, -0.7976000368739216,
      -0.4840113330551856]
  C: {unit: '1', values: 0.09041929285711453}
  b:
    unit: MPa
    values: [-70.30474653671985, 54.003444986382654, 10.903702654171326]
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
- {ref: 1-heptene/joint@2, digest: 'sha256:e3dbaa7b6b0109ccb24283f30ffef5606fec79c8439b3df9c9caee7333d10b53'}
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
    - [0.0013486406342863497, 0.004852786582961177, 0.0056000107920334405, 0.00912512392499117, 0.015412254619278695,
      0.008074733068124987, -0.0003490639309772923, 0.1549906786980969, -0.31399155010008334, 0.2127707931927912]
    - [0.0034606266817628784, 0.009384287491591453, -0.02883889292946811, -0.04234214061969304, 0.023358821519557236,
      0.028162684527381993, 0.0002478699636718017, 0.6481775249678873, -0.6674444617808886, 0.22234035852144887]
    - [-0.0013842849717676069, -0.004495379469966459, 0.01784307408899823, 0.03376391461246211, 0.009686293122063082,
      -0.000529166345170484, 0.0002757100849653654, -1.3147151294487938, 1.6174802543554887, -0.40573123019314156]
    - [0.004427555113525754, 0.020647666895355465, -0.0011790171319079024, -0.06013673483325253, -0.026065449627687764,
      0.018429764179640918, 6.988930297849842e-05, 1.0772935559037677, -1.65612155712768, 0.6452778695119367]
    - [0.002027827864555066, 0.008297772704191707, 0.007100446229450003, -0.010024559146312005, -0.06963479666762813,
      -0.06331406527995663, -4.145546481915211e-06, -1.6930418445273363, 2.2850485446741367, -0.7668571075960892]
    - [0.0019186655125918253, 0.03570021830996813, 0.09070147981599125, 0.03816148843418271, -0.020495681950750088,
      0.0010869462909585176, -3.616817918154605e-05, 0.8004239587341877, -0.9833473852446593, 0.29181125260847446]
    - [0.004493584216394751, 0.03379027378821213, 0.054546675454215265, 0.010543299742550959, -0.02453546960308971,
      -0.011023078292293325, 5.194477244087101e-05, -0.18816372609316678, 0.3279410002902485, -0.12266153946501342]
    - [-0.004259782552314175, -0.010013850142293555, 0.047193166662525224, 0.09306131374827825, 0.007290457384030985,
      -0.03186033458358792, -2.3405105946255882e-05, 1.2801142876699958, -1.72129047608159, 0.5686922755639767]
    density_kg_m3:
    - [0.5868624904685505, -0.12871794100953665, 0.3069751742972592, 0.013037913461807134, 0.032164659685850125,
      -0.00029754190048214395, 0.00012792526415738626, -1.8698854875760385, 3.332369864040237, -1.3800458278380954]
    - [-0.8442936622834287, 0.07541245633191557, 0.30464766944149885, 0.009089748028651184, 0.031333436738151414,
      -0.000491014052769434, 0.00018453282418535113, -1.8854338115949942, 3.3948697430548638, -1.4360102356424638]
    - [-0.13390037397380108, -0.5718637493347069, -0.284546106679376, 0.0059885019114212555, -0.024519577710319266,
      -0.00019974713423438038, 0.0001436284587184731, 2.712126360451311, -4.472064577223812, 1.7553174801849072]
    - [-0.0313789014297214, 0.02925066646074821, 0.21785633028186047, 0.14921543411435612, 0.09954282021499003,
      0.09102827471270587, 2.2663937121534787e-05, 4.765746603185487, -6.286859313003876, 2.0674707306467655]
    - [0.018359882690514986, 0.02037666135038183, -0.012799351638730644, 0.004500547276581761, 0.007734172181340755,
      0.005016642758048702, 2.2876248722490584e-05, -0.2550201015652191, 0.49269068824650347, -0.20991747542945244]
    - [-0.01062610380167409, -0.054643418090770196, 0.01886279475768982, 0.1251722012897331, 0.008426620555800212,
      -0.049155668087983106, 5.398479060070755e-06, 0.9083897511153172, -1.2431225343761656, 0.4197148901203496]
    cp_J_kgK:
    - [-0.0021730550572519216, -0.013612625821648875, -0.02024522682599694, -0.002966990377883987, 0.006090566048850283,
      9.748509928622951e-05, 6.270651903747437e-05, 0.5341440195650478, -0.5292505321534379, 0.060009244307846446]
    - [0.0021060220398940216, 0.007981588289407744, 0.006984097382127917, 0.009257999670213348, -0.0011421875761313909,
      -0.011200579836061203, 4.2994830034400704e-05, -1.0534946720856067, 1.622667985706842, -0.6031233428543276]
    - [0.00912885826615728, 0.09775776267707632, 0.24554754694525863, 0.20158440689631948, 0.036079104119722205,
      -0.007950369145840802, -3.5751845589198526e-05, 2.2787004367537884, -2.876308588518439, 0.8921902226242874]
    - [0.0043534048195796385, 0.013913092198531256, 0.0038194807937870336, -0.007733003404050864, -0.037285598829079655,
      -0.03848496548829518, -1.7202425787078686e-05, -1.851140495988096, 2.588874060192774, -0.9045855829803002]
    - [-0.013971686314126189, -0.057474248391078626, -0.009598471385579975, 0.07163957999467852, 0.04042663613730037,
      0.008217541964133183, 9.188065981293361e-07, 0.9101971533162884, -1.2476176206290082, 0.42610822887748856]
    choice_of_form:
    - [-0.05587768306068802, -0.2314488338512134, -0.23703916431542835, -0.07695346849189566, -0.03617954952334139,
      -0.033934082153570355, 8.738376484668445e-05, -1.2460951020225364, 1.3558846342061448, -0.3460556775819126]
    - [0.0, 0.1528803102413922, 0.33599574486100586, 0.19861349432292608, 0.07882553224519759, 0.02835184076481377,
      -8.166132132699059e-06, 3.4362163157351544, -4.306571971204728, 1.34577558043533]
    - [0.0, 0.0, -0.19203200311613025, -0.34243898501180986, -0.10787345441741214, 0.015676358990092135, 1.5455290968819727e-05,
      -4.537715486490045, 5.884709993931184, -1.8855185907776877]
    - [0.0, 0.0, 0.0, 0.08461768678922449, 0.04857771222960061, -0.05452790068870081, -0.00010135816826384717, -2.303844750129585,
      3.2115696783105196, -1.1426860872102649]
    - [0.0, 0.0, 0.0, 0.0, 0.13576900853573215, 0.1507314428033747, 1.8699055253088202e-05, 3.389013642652145, -4.645718414333409,
      1.5934868564762246]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0018376788674199353, 8.786209312685396e-06, 2.3623423045792693, -3.2205556282856342,
      1.108825802112995]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0003100147355323953, 1.2113653390853847, -1.6459254988182592, 0.5207089610736991]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.137156960383234, -2.7631644263940665, 0.8634985201588724]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.5317010849244728, 0.37408715210885524]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.038822168657100434]
    lack_of_fit:
    - [-0.2781837546572415, -1.137467093512793, -0.7173648304789589, -0.07276470526395358, -0.3729677520967609,
      -0.1677802448306705, 0.00017152117959928553, -12.43246272084182, 12.819585897391132, -3.038371997812829]
    - [-0.05445092491433025, -0.16955220909371982, -0.0662412509756207, 0.012644739467382232, -0.048543207112705246,
      -0.01700084600123764, -2.228278984307264e-05, 0.9566696320590126, -1.4673680325426437, 0.5299300013736501]
digest: sha256:2606fab23209d5ac98ab82bec77e9cd85b1650834ffc3f52fe40e89a0be42ae9
