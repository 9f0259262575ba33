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
    values: [724.1551152151346, -46.26319127575039, -0.8948667553697663]
  C: {unit: '1', values: 0.08654623214329644}
  b:
    unit: MPa
    values: [-108.14857723777322, 107.74151626286138, -15.283663008547425, 2.82462312043856]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 769.523439736, alpha_p_1_K: 0.000889130866207, kappa_T_1_MPa: 0.000903098606026}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 676.997057184, alpha_p_1_K: 0.00109199258416, kappa_T_1_MPa: 0.00220153299936}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 762.974127897, alpha_p_1_K: 0.0007110545677, kappa_T_1_MPa: 0.000811441896162}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 820.218451036, alpha_p_1_K: 0.000577336932868, kappa_T_1_MPa: 0.000471294984216}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 760.188484348, alpha_p_1_K: 0.000554609964321, kappa_T_1_MPa: 0.000698082276275}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.001487, bias_pct: 5.418e-05, rms_pct: 0.00186, max_abs_pct: 0.008449}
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
- {ref: 1-pentadecene/joint@2, digest: 'sha256:7142a6bd579276f488e7b1232110fcef1dbdcfdeb402c32959209a3bb7f8cf9a'}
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
    - - [5.33e-07, -1.722e-06, -3.396e-06, -1.085e-06, -1.57e-07, -5.2e-08, 7.0e-09]
      - [-3.507e-06, 1.0072e-05, 1.1418e-05, 2.58e-07, 2.1e-07, -1.9e-08, 1.4e-08]
      - [-1.15e-06, -4.213e-06, -4.793e-06, -1.644e-06, 5.8e-08, -2.2e-08, 6.0e-09]
      - [5.2e-08, 6.338e-06, 6.432e-06, -4.65e-07, 5.1e-08, -9.0e-09, 3.0e-09]
      - [-1.5328e-05, -1.5243e-05, 1.567e-06, -3.91e-07, 4.4e-08, -4.0e-09, 1.0e-09]
      - [8.916e-06, -2.73e-06, 5.58e-07, -1.36e-07, 2.4e-08, -3.0e-09, 0.0]
      - [1.65e-07, -3.23e-07, 1.23e-07, -3.5e-08, 8.0e-09, -1.0e-09, 0.0]
      - [-2.3e-08, -3.2e-08, 1.9e-08, -7.0e-09, 2.0e-09, -0.0, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-3.150170291496008e-05, 9.509315254046685e-05, 0.0001628986150894921, 0.0008973308369734334, 0.055746246936273905,
      0.24870404737957405, -0.13636824754795362, 0.029224025396655775]
    - [-4.4139641731963066e-05, 0.0003230225923287466, 0.00032699654558468694, 0.00110155141778871, -1.423685964600381,
      3.64326906708643, -1.6197912633213263, 0.22488203149023603]
    - [2.2582713839446793e-05, -8.204533736986691e-05, -0.00015544607424375695, -0.0005740906643246985, -0.21504809774889966,
      2.081933684093629, -1.785401846980865, 0.2901236798231234]
    - [-5.5819275712084425e-05, 9.145023055239527e-06, 6.451048680586566e-05, -9.357263158444721e-05, -7.213665534779563,
      6.872585911339022, -1.133452944856704, -0.25480780573443923]
    - [-4.510480740011075e-05, 8.801047883021595e-05, 0.00022244689050506767, 0.0001790169255620111, 0.184429128107368,
      -1.2490237091758511, 1.2800181144439766, -0.32911975418292366]
    - [5.48713480736549e-05, -0.0001088507912084628, -0.00012724600597074093, -3.6148302032212514e-05, 4.075689065265478,
      -6.506050704956558, 3.471549074557211, -0.622327058925245]
    - [-0.0003528707103280256, -0.00011650971758243727, 0.00041760875358376123, -1.2958762506617946e-05, -3.6217166187436773,
      5.568372844619287, -2.8471971409032575, 0.48150941212942905]
    - [-3.917581126167665e-05, -2.958691374928514e-05, -5.349887628861021e-05, 2.6642690877203675e-06, 10.462819287376039,
      -16.699445870116342, 8.822482464849799, -1.5428176191365646]
    density_kg_m3:
    - [-0.062159497815491765, -0.7682478668351049, 0.21614223826080686, 0.00045114156482709835, 8.239999647571272,
      -12.778986595986648, 6.848272595957121, -1.2636920183845135]
    - [-1.1831799083897505, 0.05194009213055514, 0.0642436103185466, 0.00010335258221160112, 1.5683574853432158,
      -2.352455396089194, 1.2627247160515744, -0.24706694084442268]
    - [0.04050754338578395, -0.367194254249836, -0.47552163186275304, 8.698396212562665e-05, -15.605591544262028,
      24.366400808279103, -13.457866189104593, 2.5962550013034433]
    - [0.03055210797037585, 0.006271202680351498, -0.11021791684630404, 2.3501628875372923e-05, 56.95071021900915,
      -92.40090194962347, 49.52710884444408, -8.764208409574353]
    - [-0.0022224119607351356, -0.0019137778096742564, 0.015400830813862313, 3.538988925565868e-05, -3.388588480059586,
      6.707302870207608, -4.179924973835888, 0.8379849912285725]
    cp_J_kgK:
    - [-0.0002473596405107389, 8.512421076542983e-05, 0.0007204665398521462, 9.064533421396183e-05, 0.8731929043282366,
      -1.0591584023053233, 0.40333527263918495, -0.06339864374128037]
    - [7.150923132202236e-05, -4.556278866015803e-05, -0.00023536056197274752, -3.240780454318002e-05, -0.867200563701162,
      1.3402534731999598, -0.8044977760548596, 0.17286823687912323]
    - [4.7768346401943893e-05, -9.507092065147026e-05, -0.00016639215829190607, -2.5369897839364787e-06, 6.798520517970067,
      -11.713442844689299, 6.660371341484802, -1.2496053265315983]
    - [5.996006914006023e-06, 0.00013948043530378866, 3.254319509447648e-05, -1.6948658246216632e-05, -13.009010709598497,
      20.802861960128453, -11.039154947461594, 1.941542117952381]
    choice_of_form:
    - [-2.834560049708139e-05, -0.0018933554001270903, 0.0008195865608742085, 3.32254661699169e-05, -1.0427796238022453,
      1.8096359842940568, -1.0223445561359548, 0.18252993157717315]
    - [0.004002424657816178, 0.006302584744371829, -0.013211262933477786, -5.398645830397747e-05, -37.742075369282695,
      60.91749858253411, -32.618671755521405, 5.787914095715153]
    - [0.008168274364210214, -0.0006144112996993331, -0.009826112790628165, 8.47910528293811e-05, -4.455594256513127,
      7.295654317376469, -3.952699798351397, 0.7062141850076296]
    - [-0.019204198038801794, 0.0032971983616893372, 0.04769196698789357, 1.0289981821849945e-06, -4.418429320275319,
      6.916669826385721, -3.6400917723143706, 0.6439306708079964]
    - [0.001618685510776437, 0.03743135726367562, -0.015987758904546047, -1.1381078499789956e-05, 2.9454432153829857,
      -4.757196700576761, 2.5053178031493744, -0.42926144639573194]
    - [0.0016126109240645259, 0.014777133371889932, -0.008875753503274617, 1.4973597780384333e-05, 8.99159602025852,
      -14.161041805617398, 7.392702238999106, -1.2760484455574035]
digest: sha256:5bee1de5fa2a51b78cfdb24e07af6f3b61d5357fc1a4b9696e404de65f8662d7
