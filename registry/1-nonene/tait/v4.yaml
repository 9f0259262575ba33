# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-nonene
model: tait
version: 4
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
  - [423.4, 0.1052]
  - [426.65, 0.1145]
  - [429.9, 0.1243]
  - [433.15, 0.1349]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 593.35, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [667.2659676112162, -56.197133813415746, -2.1134799113272753]
  C: {unit: '1', values: 0.08867968286158213}
  b:
    unit: MPa
    values: [-78.8057018684, 65.57697812105742, 5.966177098693609]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 721.349621513, alpha_p_1_K: 0.00110839614311, kappa_T_1_MPa: 0.00122311626686}
- {T_K: 433.15, p_MPa: 0.1349, density_kg_m3: 609.039737106, alpha_p_1_K: 0.00152494386227, kappa_T_1_MPa: 0.00396739998484}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 716.67181762, alpha_p_1_K: 0.000845870629902, kappa_T_1_MPa: 0.00103043067268}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 781.370517527, alpha_p_1_K: 0.000667584446481, kappa_T_1_MPa: 0.000557173370315}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 717.080003223, alpha_p_1_K: 0.000535796248602, kappa_T_1_MPa: 0.000854403440231}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.003584, bias_pct: 0.0003542, rms_pct: 0.004754, max_abs_pct: 0.01978}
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
- {ref: 1-nonene/joint@2, digest: 'sha256:0bd1c95e4c59b1dab1b8084a8eb122910ff5950b35fa5f07b33e9f028ce9c22a'}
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
    - - [3.325e-06, -8.355e-06, -1.0745e-05, -5.564e-06, 6.1e-07, -1.56e-07, 4.7e-08]
      - [-7.149e-06, 4.1924e-05, 5.4555e-05, -4.042e-06, 1.561e-06, -2.72e-07, 8.2e-08]
      - [-1.087e-06, 1.774e-06, 8.18e-06, -6.572e-06, 1.108e-06, -2.62e-07, 6.1e-08]
      - [-8.0e-09, 1.6278e-05, 1.9389e-05, -4.03e-06, 9.05e-07, -2.0e-07, 4.3e-08]
      - [-3.3562e-05, -3.1218e-05, 7.636e-06, -2.475e-06, 6.16e-07, -1.41e-07, 2.9e-08]
      - [5.328e-06, -6.89e-06, 2.703e-06, -9.79e-07, 3.01e-07, -8.0e-08, 1.8e-08]
      - [-1.063e-06, -1.301e-06, 6.47e-07, -2.86e-07, 1.06e-07, -3.3e-08, 8.0e-09]
      - [-2.2e-07, -2.19e-07, 1.25e-07, -6.7e-08, 3.0e-08, -1.1e-08, 3.0e-09]
    - - [-7.338e-06, -1.772e-06, -1.9473e-05, -8.25e-07, 4.79e-07, -2.16e-07, 5.1e-08]
      - [9.41e-07, 7.4192e-05, 3.0885e-05, 5.692e-06, 9.67e-07, -2.54e-07, 8.1e-08]
      - [-2.6508e-05, -6.19e-06, -2.4158e-05, 5.84e-07, -1.89e-07, -6.0e-08, 3.0e-08]
      - [6.9886e-05, 9.1788e-05, -1.1893e-05, 2.229e-06, -4.05e-07, 6.2e-08, -5.0e-09]
      - [-2.5369e-05, 1.9832e-05, -5.019e-06, 1.314e-06, -3.14e-07, 7.1e-08, -1.4e-08]
      - [-2.887e-06, 2.561e-06, -1.039e-06, 4.05e-07, -1.32e-07, 3.8e-08, -9.0e-09]
      - [-2.28e-07, 5.1e-08, -1.0e-07, 7.0e-08, -3.3e-08, 1.2e-08, -4.0e-09]
      - [2.5e-08, -5.0e-08, 1.1e-08, 3.0e-09, -4.0e-09, 2.0e-09, -1.0e-09]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [0.001589832158664004, -0.0063255298501395255, -0.010238230697374296, -7.974408819920638e-05, 0.7664902972291141,
      -1.0113625555786347, 0.297640682030268]
    - [0.0, 0.0022911456033993804, 0.0024649431302390216, -0.00012952454902571302, 0.5660478532486191, -0.770841018146295,
      0.23001190163110266]
    - [0.0, 0.0, -0.00046424970647209374, -4.257826503376369e-06, 1.0710525200796395, -1.3212733882391334, 0.3603297198413834]
    - [0.0, 0.0, 0.0, 0.00046380427899213886, 0.3591560445476605, -0.3394115660257897, 0.05870179407345899]
    - [0.0, 0.0, 0.0, 0.0, -1.6004241682259193, 2.050065836165912, -0.6997353777731544]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.220717714984422, -0.12941340423365663]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.07790710786027705]
    density_kg_m3:
    - [0.6932846044524099, -0.22637367347927354, 0.22472799057777643, 0.00010298558701930718, -1.4976963675015453,
      2.4871543741580053, -0.9527039984777674]
    - [-0.845811758858455, -0.062026434971617736, 0.2768315163286912, 0.00019460004243765445, -1.7507155195805502,
      2.980077277706118, -1.1801793763725885]
    - [-0.03260307565146615, -0.390378948452457, -0.2436388988201492, 0.00013235748906711593, 2.158025391867841,
      -3.4424327497679132, 1.2906474510420372]
    - [-0.024136638662294072, 0.023507292728272886, 0.10311416701368101, -3.524386660025726e-05, 3.2022254403534274,
      -3.925600841049719, 1.1859321435897903]
    - [-0.00014093405852668114, -0.004236053854441305, -0.006444472189523172, -4.003546577185927e-06, -0.8535025593622305,
      1.0458292753954532, -0.31872309012307504]
    cp_J_kgK:
    - [0.000365788234788623, -0.0007019257920323243, -0.001412986606092418, 7.912466351747478e-05, 0.49573936414707465,
      -0.476264126492508, 0.06215948969565096]
    - [8.10263302060897e-05, -0.0007489096348199978, -0.0010929555347128294, 3.906791944364732e-05, -0.6438395073214491,
      0.9754984194904137, -0.3457534863433827]
    - [-0.00021997215422325637, 0.0018297279023386695, 0.002479564308638003, 4.574528536756028e-06, 1.65974066333999,
      -2.13863307083009, 0.6847080182178135]
    - [0.002792948847944112, -0.013406281660800084, -0.02138636123147584, 2.8956035227021155e-05, -0.7906141966144316,
      0.9921631738215857, -0.3031395787678695]
    - [-0.0033355814043912694, 0.01136255221171452, 0.020133284458195125, -5.813731063630418e-06, -0.03018241164479122,
      0.09130394641248686, -0.04724672405015264]
    choice_of_form:
    - [-0.03104760995460951, 0.013054706195895147, 0.10729227750967262, -1.5395430474634126e-05, 0.21363160339985948,
      -0.17996079139919746, 0.026445847042876693]
    - [0.0, 0.06095853352696883, 0.024279222512317015, -4.184365261344046e-05, 0.6657613867980205, -0.7914548885779995,
      0.2303107594466136]
    - [0.0, 0.0, -0.01354520561045017, -2.973012053262895e-06, -0.936430802720785, 1.0521597692888933, -0.28339421418742927]
    - [0.0, 0.0, 0.0, -0.00015374747073176767, 0.760311175034602, -1.019695956378759, 0.34045484758714584]
    - [0.0, 0.0, 0.0, 0.0, 3.209503632308498, -4.199223860022028, 1.3539814197234328]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.2749846404818235, 0.18135803198420009]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.007682496019074136]
    lack_of_fit:
    - [0.056445947955047704, -0.0805855152392502, -0.2047674164233542, -2.683630205691684e-07, -5.313586683939994,
      5.339003363824684, -1.266825269435653]
    - [0.014491336025180187, 0.02178384429139757, 0.0036504064934284233, 4.644760781754585e-05, 0.0029462051262538883,
      -0.006810746299280669, 0.01220857678157623]
digest: sha256:f565ba177ea903122c2add8e4a639b6a2af750927ae53b0957ecbd209b3f2ff7
