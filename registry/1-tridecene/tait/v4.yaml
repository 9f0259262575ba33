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
    values: [711.0924383677212, -48.32975051883295, -1.2204235421420018]
  C: {unit: '1', values: 0.08693198554433348}
  b:
    unit: MPa
    values: [-86.96902309669007, 75.33748715866403, 1.767477074613974]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 758.201765344, alpha_p_1_K: 0.000931128311791, kappa_T_1_MPa: 0.000968998810806}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.542264307, alpha_p_1_K: 0.00118070478504, kappa_T_1_MPa: 0.00249274152816}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 752.098205739, alpha_p_1_K: 0.000740657000982, kappa_T_1_MPa: 0.00085760673636}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 810.960539342, alpha_p_1_K: 0.000597260594164, kappa_T_1_MPa: 0.000490372333002}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 749.639603149, alpha_p_1_K: 0.000571453113057, kappa_T_1_MPa: 0.00073091732441}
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
- {ref: 1-tridecene/joint@2, digest: 'sha256:03558e07add5e4740d9649811eba30ddae4eb952e5cc0c924ab5b1f9cc76e42f'}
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
    - [-6.726250712010224e-05, 1.4097603219371522e-05, -8.888928567812124e-05, -0.00043613058042585827, -0.23688084536185308,
      0.2168906942171263, 0.014127581750822621]
    - [0.00013201647548490307, -4.046609892709686e-05, -0.00038723847084079705, 0.00023263088731673365, 0.32358850256763966,
      -0.15043790158252252, 0.051226069853804526]
    - [1.3250961824197304e-05, -3.656733309384084e-06, -7.048344208355409e-06, 9.235046421957652e-05, -0.9233716090943955,
      0.8935202356506655, -0.17603035282395535]
    - [-7.645537174452988e-05, -4.678507900526603e-05, 0.0001398349842124019, -1.0934659660560421e-05, -2.343069881880219,
      2.699111401466317, -0.7720388974660614]
    - [-0.0002297504906542787, -0.00031982233697398603, 0.0004906187104205578, 1.164983886025086e-05, 0.21853020167826717,
      -0.2459122116975926, 0.07139013481593362]
    - [0.00040094706691498096, 0.0002795747923292729, -0.0012979170909732094, 5.143053345356169e-06, -0.4184761434012676,
      0.4658750706977408, -0.12951957121898489]
    density_kg_m3:
    - [1.0776869842704837, -0.15987000378826113, 0.06477797603989749, -9.284633593447574e-06, -0.45561241338950625,
      0.6903052170279516, -0.22695603727448285]
    - [0.4314917785785212, 0.20110111977678327, -0.34009132956351706, -0.00022428178791659333, 1.8287564513637873,
      -3.0684495011212665, 1.1259889582570806]
    - [-0.010453861591375124, -0.39220871358754744, -0.2633197527800537, 0.00014789365792850927, 1.8613954213753408,
      -2.972682871514581, 1.0572623876324574]
    - [0.022381573713134602, -0.0021401031839101805, -0.08311785017632815, 3.638790803306988e-05, -4.122334982895654,
      4.488709761541464, -1.2027312502312284]
    - [-0.0032219514870800714, 0.012039071999587734, 0.021532492274242913, 2.9354497210673066e-05, 2.1823056280427306,
      -2.3356244928477516, 0.6285601837298924]
    cp_J_kgK:
    - [0.00018135323011849737, -1.760850570149933e-05, -0.0007080191429033836, 8.512843485144572e-05, 0.4751549575444807,
      -0.44109517833595807, 0.06521853942657747]
    - [-4.8942827261516336e-05, 4.7084440939004695e-05, 0.00022418983544346082, -2.872678730409347e-05, 0.1945575919866945,
      -0.3857329450070726, 0.14398094354607405]
    - [-6.803445338393354e-05, 7.137058011167632e-05, 0.00028467284298036544, 6.385704054635499e-06, 1.578679044003769,
      -1.7793810971855253, 0.49815094791205206]
    - [0.00030283617400995565, 3.917621676539067e-05, -0.0006655050635154377, -1.146439808304761e-05, 0.5175716425819432,
      -0.6080887306999793, 0.1747189789240503]
    choice_of_form:
    - [0.0007335752024911251, 0.0006300360614792184, -0.002182570865364783, -2.411318161839749e-05, -0.1480052381341997,
      0.12973472120336169, -0.017334595466408056]
    - [0.002201161380982538, -0.0002479763862257484, -0.0024456435376058352, 0.0001100626280698453, 0.005625101366385859,
      0.026113939822447745, -0.01959915147859031]
    - [0.0023770684727369273, 0.001580789213616343, -0.006290091368433745, -3.6639768051924875e-05, 2.6316753477030357,
      -3.0517554018236566, 0.8678311169448463]
    - [0.008893727147640708, -0.0015578286354779936, -0.0217034023136145, 1.7244060581250418e-08, 0.1946198513649632,
      -0.020989167497069038, -0.0506253147474592]
    - [0.001638976859626644, 0.002085360484037562, -0.004925062621203396, 1.758702523981198e-05, 0.1052850628161193,
      -0.12363936116276505, 0.04079132703517407]
    lack_of_fit:
    - [0.044790411582556665, 0.13345900341836392, 0.019297410442747284, -0.00013952390936581953, 3.853199479230643,
      -4.349429645281401, 1.2092134941819832]
    - [-0.0010556670720187865, 0.012980744787771462, 0.00429632739568243, 1.645191356911532e-05, -0.19346436147138346,
      0.160261990697973, -0.02270230483338568]
digest: sha256:a1ec8c3186b7c752731e19318771bb1c80d087d0140f0136eb354bdf9d4eaa6f
