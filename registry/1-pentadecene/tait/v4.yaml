# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-pentadecene
model: tait
version: 4
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 15, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 706.66, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [724.1550982479508, -46.2631863832672, -0.8948464709559298]
  C: {unit: '1', values: 0.08654631312836195}
  b:
    unit: MPa
    values: [-108.25673807872121, 107.91852529073829, -15.381675367790544, 2.842686950579331]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 769.52343816, alpha_p_1_K: 0.000889131581283, kappa_T_1_MPa: 0.000903093026956}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 676.997065394, alpha_p_1_K: 0.00109199153782, kappa_T_1_MPa: 0.00220163660571}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 762.97502154, alpha_p_1_K: 0.000711040591157, kappa_T_1_MPa: 0.000811456353393}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 820.218225214, alpha_p_1_K: 0.000577285848768, kappa_T_1_MPa: 0.000471293654999}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 760.191026247, alpha_p_1_K: 0.000554565200819, kappa_T_1_MPa: 0.000698094347686}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.001487, bias_pct: 5.442e-05, rms_pct: 0.001861, max_abs_pct: 0.008456}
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
- {ref: 1-pentadecene/joint@2, digest: 'sha256:2c212d3468d589abeb9ca38c86732472d99de07a88afc96f0d9cbde7cd9053e4'}
substance:
  critical_temperature_K: {value: 706.66, source: config}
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
    - - [5.32e-07, -1.727e-06, -3.41e-06, -1.092e-06, -1.57e-07, -5.2e-08, 7.0e-09]
      - [-3.506e-06, 1.009e-05, 1.1468e-05, 2.56e-07, 2.11e-07, -1.9e-08, 1.4e-08]
      - [-1.154e-06, -4.21e-06, -4.795e-06, -1.647e-06, 5.8e-08, -2.2e-08, 6.0e-09]
      - [9.6e-08, 6.244e-06, 6.437e-06, -4.65e-07, 5.2e-08, -9.0e-09, 3.0e-09]
      - [-1.5338e-05, -1.5251e-05, 1.57e-06, -3.91e-07, 4.4e-08, -4.0e-09, 1.0e-09]
      - [8.916e-06, -2.731e-06, 5.58e-07, -1.36e-07, 2.4e-08, -3.0e-09, 0.0]
      - [1.64e-07, -3.23e-07, 1.23e-07, -3.5e-08, 8.0e-09, -1.0e-09, 0.0]
      - [-2.3e-08, -3.2e-08, 1.9e-08, -7.0e-09, 2.0e-09, -0.0, 0.0]
    - - [1.456e-06, -4.864e-06, -7.2e-06, -1.81e-06, -0.0, -7.4e-08, 4.0e-09]
      - [3.594e-06, 1.828e-06, 1.7264e-05, 3.28e-06, 6.45e-07, -4.9e-08, 1.2e-08]
      - [7.0e-07, -1.4555e-05, -1.8503e-05, -9.77e-07, 5.8e-08, -3.5e-08, 7.0e-09]
      - [2.0053e-05, -4.0993e-05, -3.3e-07, 3.54e-07, -2.2e-08, -7.0e-09, 3.0e-09]
      - [-3.2543e-05, 6.75e-06, 5.42e-07, -5.2e-08, -1.0e-08, 2.0e-09, 0.0]
      - [-6.131e-06, 5.9e-08, -1.5e-07, -2.0e-09, 1.0e-09, 1.0e-09, -0.0]
      - [-2.71e-07, -1.01e-07, 7.0e-09, 2.0e-09, -0.0, 0.0, -0.0]
      - [4.0e-09, -3.2e-08, 8.0e-09, -2.0e-09, 0.0, 0.0, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [6.375265934494652e-06, 3.105207989522225e-05, -4.042885209482378e-06, -0.00045141434558103967, 2.996993943386278e-05,
      -0.15355873047693028, 0.20586646529873348, -0.03472582392204882]
    - [-1.5758667292344896e-05, 3.7696007189980036e-05, 4.636095317283408e-05, 0.0002173112141796229, 0.5159594940238489,
      -0.35504478310511833, 0.12563769838472424, -0.010872619590061932]
    - [2.600306431868397e-05, 3.7691134026430927e-05, 6.708141138080836e-06, 0.00010232029215354804, -0.2493877617162744,
      -0.2389986485619595, 0.42982569215248584, -0.1036351135892278]
    - [9.008124758592127e-05, 3.4558311218285704e-05, -0.0001351613788179905, -1.1774631253524099e-05, 3.838985944793966,
      -7.224048217629675, 4.440812117842585, -0.8938128244220999]
    - [-0.00034009541451499866, -7.949609080363088e-05, 0.00043693760030194046, -4.625850330508532e-06, -3.024207457994647,
      4.3971011490306005, -2.094981690029474, 0.32501019024138106]
    - [8.182352344199048e-05, 3.889469065524259e-05, -3.118969881758781e-05, -1.107151866745875e-05, -10.66673955098931,
      16.85691370758373, -8.819557808393473, 1.5267385038779933]
    density_kg_m3:
    - [1.1474657267449526, -0.1173031127025378, 0.018066263224577626, -4.841970415376096e-05, 1.3811313714226021,
      -2.244603914688999, 1.2440941390565632, -0.22736802301468245]
    - [0.2674271042258409, 0.22648135041949546, -0.35273013994632024, -0.00022005863189009266, -14.271156757753069,
      22.353799172746434, -12.177611146919086, 2.291330167934161]
    - [0.010137057565252208, -0.4043758516624027, -0.26921711795969433, 0.00015388933498364083, -8.587639694461934,
      13.464460283678083, -7.498740958105123, 1.4612962602583734]
    - [-0.025017382249358604, -0.002155401430988919, 0.09091550615484283, -2.9467200592220305e-05, -57.34850162106644,
      93.02159243467398, -49.87951882133329, 8.835430853974549]
    - [0.0033975205064783265, -0.01141413890480941, -0.02122889105313473, -3.1359906048656955e-05, 2.2522445346054556,
      -4.892205031455537, 3.2060600552402114, -0.6629314849183836]
    cp_J_kgK:
    - [-0.00023889808290020675, 7.697637483708147e-05, 0.0006944367254328583, 9.056504932037768e-05, 0.9887110960646096,
      -1.2529767807106678, 0.5110466020490698, -0.08319553577142885]
    - [2.133510124158527e-05, -2.4589356147349725e-05, -9.397592154425468e-05, -2.8968907873561286e-05, -1.8025506689684943,
      2.8647422798826443, -1.612698007191383, 0.3128944546419654]
    - [-6.3719512019914e-05, 0.00012493374624937762, 0.00021622477736171216, 4.3168560255607205e-07, -8.538460907881811,
      14.497865344261493, -8.139472938228543, 1.510050812489902]
    - [0.0001101815205937343, 0.00012311824080316926, -0.00026168107608350244, -1.7510678578470148e-05, -12.032869314732075,
      19.126121921458807, -10.088154519356044, 1.7634874662042694]
    choice_of_form:
    - [8.175672846053684e-05, -0.002118408660664733, 0.0005886510447671248, 3.397392741165138e-05, -1.1718370552455821,
      2.0195916232774236, -1.1375628126328834, 0.20373068327656474]
    - [-0.005459861422404229, 0.0021968490230666765, 0.004273601621873556, -9.626835480498965e-05, -6.148656070161428,
      9.838084354447483, -5.227529717385629, 0.9229353673662578]
    - [-0.006757871528685838, -0.0060058937734258095, 0.016943177118947318, 2.8460834810627874e-05, 37.494961220224724,
      -60.55177031057688, 32.43625286615412, -5.756710240694296]
    - [-0.018730722941107676, 0.008465418257258005, 0.04498900957590045, -6.169899265113772e-06, -5.582672277176052,
      8.764372350783553, -4.618521690350707, 0.8166481634520785]
    - [-0.0057269683500051375, -0.04545054424022051, 0.025407545816385126, 9.450399406986838e-06, -6.243475593276797,
      10.049580284141152, -5.335215758364585, 0.9323569960440069]
    - [-6.713923893888044e-05, -0.0029925741729714826, 0.0008561499086124889, -1.6597029434547058e-05, -7.6571344915832,
      12.02127707556677, -6.258032899948351, 1.0776513345338163]
    - [0.0010835956000470927, 0.007129229861586642, -0.004184722884421085, -1.171117371428022e-05, 2.305102388219177,
      -4.132110292841693, 2.4286184348261557, -0.46969855110154013]
    lack_of_fit:
    - [-0.03707971304037985, -0.023284584650095506, 0.08095422311804495, -6.42388518805877e-05, -84.6793589807662,
      137.16538601967952, -73.56557391099335, 13.061318479166786]
    - [-0.0024332042226276798, -0.004346757634461591, 0.0005899452807850351, 1.0260168005800064e-05, 11.13331863995621,
      -17.478859395507627, 9.09090116945399, -1.5645947966946776]
digest: sha256:64cacb1bfa73fb1171330c730345e8d61c28ad52b53fd87778c2430df21e024e
