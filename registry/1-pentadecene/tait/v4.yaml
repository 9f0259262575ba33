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
    values: [724.1550982479508, -46.26318638326716, -0.8948464709559691]
  C: {unit: '1', values: 0.08654631312836185}
  b:
    unit: MPa
    values: [-108.25673807861412, 107.91852529056827, -15.381675367701092, 2.8426869505637224]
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
- {ref: 1-pentadecene/joint@2, digest: 'sha256:39ea22d18f835068e3056d8accef643ccd4a0332b16ac341cecbe6b54d814c4f'}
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
    - [6.3752659345143845e-06, 3.1052079895238056e-05, -4.0428852094766575e-06, -0.0004514143455810405, 2.996994192883522e-05,
      -0.15355873048087307, 0.20586646530079689, -0.034725823922406446]
    - [-1.5758667292309646e-05, 3.769600718997035e-05, 4.636095317278694e-05, 0.0002173112141796217, 0.5159594940266452,
      -0.35504478310951487, 0.12563769838701166, -0.010872619590455783]
    - [2.6003064318690468e-05, 3.7691134026494224e-05, 6.708141138094183e-06, 0.00010232029215354667, -0.24938776171602678,
      -0.2389986485623617, 0.42982569215270133, -0.10363511358926607]
    - [9.008124758625343e-05, 3.45583112183905e-05, -0.00013516137881792328, -1.1774631253537285e-05, 3.8389859447829164,
      -7.224048217612403, 4.440812117833643, -0.8938128244205678]
    - [-0.00034009541451522537, -7.949609080360414e-05, 0.0004369376003019981, -4.6258503305006745e-06, -3.0242074579920657,
      4.3971011490266, -2.094981690027419, 0.32501019024103184]
    - [8.182352344115021e-05, 3.889469065518121e-05, -3.118969881743228e-05, -1.1071518667433546e-05, -10.666739550977704,
      16.85691370756571, -8.819557808384198, 1.5267385038764134]
    density_kg_m3:
    - [1.1474657267449526, -0.11730311270253774, 0.01806626322457808, -4.841970415376295e-05, 1.381131371430776,
      -2.2446039147018766, 1.2440941390632736, -0.2273680230158404]
    - [0.26742710422583976, 0.2264813504194962, -0.35273013994631985, -0.00022005863189004642, -14.271156757860844,
      22.35379917291605, -12.177611147007411, 2.2913301679493796]
    - [0.010137057565251297, -0.40437585166240275, -0.2692171179596936, 0.0001538893349836887, -8.587639694561789,
      13.464460283835173, -7.498740958186888, 1.4612962602724557]
    - [-0.025017382249363392, -0.0021554014309943456, 0.09091550615484374, -2.9467200592029e-05, -57.34850162118293,
      93.02159243485825, -49.87951882142963, 8.835430853991214]
    - [0.003397520506478922, -0.011414138904809582, -0.021228891053135714, -3.1359906048703304e-05, 2.2522445349791216,
      -4.892205032042911, 3.206060055545769, -0.662931484970981]
    cp_J_kgK:
    - [-0.00023889808290014224, 7.697637483707515e-05, 0.0006944367254328172, 9.056504932037607e-05, 0.9887110960623796,
      -1.2529767807071692, 0.5110466020472512, -0.08319553577111592]
    - [2.1335101241439834e-05, -2.4589356147531803e-05, -9.397592154420219e-05, -2.8968907873556438e-05, -1.8025506689703412,
      2.8647422798855766, -1.61269800719292, 0.31289445464223187]
    - [-6.371951202063314e-05, 0.0001249337462496392, 0.00021622477736165825, 4.316856025814868e-07, -8.538460907888856,
      14.497865344272745, -8.139472938234476, 1.510050812490936]
    - [0.00011018152059280626, 0.000123118240802398, -0.00026168107608343734, -1.7510678578434458e-05, -12.032869314697935,
      19.126121921405392, -10.088154519328366, 1.763487466199523]
    choice_of_form:
    - [8.175672846043341e-05, -0.002118408660664811, 0.0005886510447671527, 3.3973927411654344e-05, -1.171837055249494,
      2.0195916232836018, -1.1375628126361106, 0.20373068327712254]
    - [-0.005459861422404713, 0.002196849023066784, 0.004273601621873658, -9.626835480498079e-05, -6.148656070149981,
      9.838084354429611, -5.227529717376389, 0.9229353673646764]
    - [-0.006757871528682822, -0.00600589377342423, 0.0169431771189458, 2.8460834810511617e-05, 37.494961220219004,
      -60.55177031056869, 32.4362528661502, -5.75671024069368]
    - [-0.01873072294110809, 0.008465418257257879, 0.04498900957590049, -6.169899265102253e-06, -5.5826722771276795,
      8.764372350707635, -4.618521690311267, 0.8166481634452983]
    - [-0.005726968350005624, -0.04545054424022086, 0.025407545816385154, 9.450399407006818e-06, -6.243475593259958,
      10.049580284114818, -5.335215758350944, 0.9323569960416687]
    - [-6.713923893942336e-05, -0.002992574172971952, 0.0008561499086124825, -1.6597029434534363e-05, -7.65713449152585,
      12.021277075476732, -6.2580328999015595, 1.0776513345257699]
    - [0.0010835956000473956, 0.007129229861586753, -0.004184722884421451, -1.1711173714296777e-05, 2.3051023883202313,
      -4.13211029300057, 2.4286184349088162, -0.46969855111577075]
    lack_of_fit:
    - [-0.037079713040387055, -0.023284584650098368, 0.08095422311804644, -6.42388518803202e-05, -84.67935898113532,
      137.1653860202612, -73.56557391129662, 13.061318479219098]
    - [-0.0024332042226268276, -0.00434675763446135, 0.0005899452807847452, 1.0260168005770867e-05, 11.13331863993388,
      -17.47885939547272, 9.090901169435908, -1.5645947966915787]
digest: sha256:f63b32636874d6244646ea85553ffdeaa4f1fa637b60567848dbfc7265754a4a
