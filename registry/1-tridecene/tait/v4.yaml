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
    values: [711.092438367789, -48.32975051896872, -1.2204235421270508]
  C: {unit: '1', values: 0.08693198574985683}
  b:
    unit: MPa
    values: [-86.96902312001066, 75.33748711419263, 1.767477165069895]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 758.201765345, alpha_p_1_K: 0.000931128311794, kappa_T_1_MPa: 0.000968998809571}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.542264307, alpha_p_1_K: 0.00118070478504, kappa_T_1_MPa: 0.00249274152497}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 752.09820573, alpha_p_1_K: 0.000740657000827, kappa_T_1_MPa: 0.000857606736781}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 810.960539331, alpha_p_1_K: 0.000597260593733, kappa_T_1_MPa: 0.000490372333311}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 749.639603185, alpha_p_1_K: 0.000571453112596, kappa_T_1_MPa: 0.000730917325484}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.001623, bias_pct: 7.609e-05, rms_pct: 0.002364, max_abs_pct: 0.01327}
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
- {ref: 1-tridecene/joint@2, digest: 'sha256:86ebff8e9f28d1ea0af6d4db682c8667fe6d70371efa0104d67bd59dfcc81abe'}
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
    - - [9.0e-08, -2.753e-06, -4.393e-06, -1.406e-06, -4.5e-08, -6.4e-08, 1.3e-08]
      - [-2.321e-06, 1.8211e-05, 1.5353e-05, 1.39e-07, 3.63e-07, -4.9e-08, 2.3e-08]
      - [-3.126e-06, -6.505e-06, -4.89e-06, -1.998e-06, 1.23e-07, -4.2e-08, 1.2e-08]
      - [8.405e-06, 2.522e-05, 7.05e-06, -7.06e-07, 9.8e-08, -1.8e-08, 5.0e-09]
      - [-1.3578e-05, -1.568e-05, 1.78e-06, -4.98e-07, 7.2e-08, -9.0e-09, 2.0e-09]
      - [1.0187e-05, -2.882e-06, 7.25e-07, -1.86e-07, 3.7e-08, -6.0e-09, 1.0e-09]
      - [1.01e-07, -3.99e-07, 1.65e-07, -5.2e-08, 1.3e-08, -3.0e-09, 0.0]
      - [-2.6e-08, -4.7e-08, 2.7e-08, -1.1e-08, 4.0e-09, -1.0e-09, 0.0]
    - - [8.64e-07, 7.364e-06, 7.222e-06, 1.203e-06, -1.08e-07, 8.9e-08, -9.0e-09]
      - [-1.603e-05, -2.4697e-05, -1.5168e-05, -3.784e-06, -6.88e-07, 7.7e-08, -2.0e-08]
      - [8.244e-06, 2.6253e-05, 2.2469e-05, 3.51e-07, 2.3e-08, 3.9e-08, -1.0e-08]
      - [-7.2322e-05, -5.4705e-05, 6.616e-06, -9.21e-07, 9.4e-08, -3.0e-09, -2.0e-09]
      - [2.6651e-05, -1.1959e-05, 2.459e-06, -5.14e-07, 8.6e-08, -1.2e-08, 1.0e-09]
      - [2.758e-06, -1.34e-06, 5.14e-07, -1.55e-07, 3.8e-08, -8.0e-09, 1.0e-09]
      - [1.0e-07, -2.2e-08, 5.3e-08, -2.8e-08, 1.0e-08, -3.0e-09, 1.0e-09]
      - [-3.4e-08, 2.1e-08, -2.0e-09, -2.0e-09, 2.0e-09, -1.0e-09, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-6.726250712937839e-05, 1.4097603225839313e-05, -8.88892856760898e-05, -0.0004361305793508587, -0.23688084582029414,
      0.21689069391095606, 0.014127582825427584]
    - [0.0001320164754889465, -4.0466098980426233e-05, -0.00038723847088047934, 0.000232630888381988, 0.3235885030027596,
      -0.1504379015789497, 0.0512260700445921]
    - [1.3250961792023784e-05, -3.6567332685915005e-06, -7.048344172053329e-06, 9.235046464560083e-05, -0.9233716109632997,
      0.893520237302759, -0.17603035301090766]
    - [-7.645537178994914e-05, -4.678507902647204e-05, 0.00013983498432963216, -1.0934659705205618e-05, -2.3430698889675083,
      2.699111409656606, -0.772038899822393]
    - [-0.00022975049066377206, -0.0003198223369876978, 0.0004906187104466311, 1.1649838903267577e-05, 0.21853020248707886,
      -0.2459122126147458, 0.07139013508564702]
    - [0.0004009470668996134, 0.0002795747923179085, -0.0012979170909314932, 5.143053321648848e-06, -0.41847614450698906,
      0.4658750719427196, -0.12951957157939645]
    density_kg_m3:
    - [1.0776869842704775, -0.159870003788311, 0.06477797603992969, -9.284633624037395e-06, -0.45561241544569714,
      0.690305219880152, -0.22695603818468646]
    - [0.4314917785785396, 0.20110111977704728, -0.3400913295636558, -0.00022428178837734903, 1.8287564610214604,
      -3.0684495149831768, 1.1259889629598394]
    - [-0.010453861591356261, -0.39220871358734205, -0.2633197527801782, 0.00014789365749414302, 1.861395430191483,
      -2.9726828837274986, 1.0572623914214878]
    - [0.022381573712982626, -0.002140103183954076, -0.08311785017595663, 3.638790803525973e-05, -4.122334993430065,
      4.488709773040979, -1.2027312533439816]
    - [-0.003221951487031099, 0.012039071999569778, 0.021532492274127017, 2.9354497429535703e-05, 2.182305633904681,
      -2.3356244991663484, 0.6285601854853089]
    cp_J_kgK:
    - [0.00018135323013718541, -1.7608505729434318e-05, -0.0007080191429166967, 8.512843436807889e-05, 0.4751549584439903,
      -0.4410951788727966, 0.06521853916366288]
    - [-4.894282726789678e-05, 4.708444098407931e-05, 0.00022418983544480708, -2.8726787500901345e-05, 0.1945575932448358,
      -0.385732946870869, 0.14398094412911616]
    - [-6.803445335025934e-05, 7.137058011733712e-05, 0.000284672842897197, 6.385704092285534e-06, 1.5786790485924134,
      -1.7793811023844919, 0.49815094938195986]
    - [0.0003028361740317619, 3.917621678128543e-05, -0.0006655050635717759, -1.1464398108648016e-05, 0.517571644054687,
      -0.6080887324400737, 0.17471897942800985]
    choice_of_form:
    - [0.000733575202483385, 0.0006300360614883418, -0.0021825708653554826, -2.411318149090787e-05, -0.14800523836430818,
      0.12973472130088012, -0.01733459537289259]
    - [0.002201161380978659, -0.00024797638623117585, -0.0024456435375972076, 0.00011006262799020653, 0.005625101326289071,
      0.026113940077989378, -0.019599151713849006]
    - [0.0023770684728341485, 0.001580789213682569, -0.006290091368684734, -3.663976815364558e-05, 2.6316753551836194,
      -3.0517554105362668, 0.8678311194323551]
    - [0.008893727147654568, -0.0015578286355211494, -0.02170340231363043, 1.7244094182392414e-08, 0.19461985105109084,
      -0.020989166586437936, -0.05062531515308344]
    - [0.0016389768596225508, 0.0020853604840216935, -0.00492506262119081, 1.758702531301281e-05, 0.1052850632679846,
      -0.12363936169774821, 0.04079132721395548]
    lack_of_fit:
    - [0.04479041158267264, 0.1334590034184693, 0.019297410442435717, -0.00013952390943026274, 3.8531994899473627,
      -4.349429657518824, 1.2092134977016291]
    - [-0.0010556670720457337, 0.012980744787761074, 0.004296327395744957, 1.6451913635643837e-05, -0.19346436150824362,
      0.16026199056752788, -0.02270230472458344]
digest: sha256:a68e540e972b5fdced33e049102f6dcd8ea4d4a789adcc46b1ef3ebfc0200466
