# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-heptene
model: tait
version: 3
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
  - [371.4, 0.1156]
  - [374.65, 0.1268]
  - [377.9, 0.1387]
  - [381.15, 0.1515]
  - [384.4, 0.1652]
  - [387.65, 0.1799]
  - [390.9, 0.1955]
  - [394.15, 0.2121]
  - [397.4, 0.2298]
  - [400.65, 0.2486]
  - [403.9, 0.2685]
  - [407.15, 0.2897]
  - [410.4, 0.312]
  - [413.65, 0.3357]
  - [416.9, 0.3607]
  - [420.15, 0.3871]
  - [423.4, 0.415]
  - [426.65, 0.4443]
  - [427.73333333333335, 0.45460000000000034]
  - [429.9, 5.451439999999947]
  - [433.15, 12.9442375]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 537.52, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [627.5401226011079, -63.59534173563218, -2.693166108907236, -0.19708529187760104, -0.8342066879599934,
      -0.44429762803548734]
  C: {unit: '1', values: 0.09049621477343188}
  b:
    unit: MPa
    values: [-70.84442830662478, 54.794772795838654, 10.644494265980393]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 688.24947446, alpha_p_1_K: 0.00128944582591, kappa_T_1_MPa: 0.00151132615152}
- {T_K: 433.15, p_MPa: 12.9442375, density_kg_m3: 595.525337074, alpha_p_1_K: 0.00126890404749, kappa_T_1_MPa: 0.0036344257274}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 685.975196266, alpha_p_1_K: 0.000915966787033, kappa_T_1_MPa: 0.00120784170046}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 755.338021946, alpha_p_1_K: 0.00072811157017, kappa_T_1_MPa: 0.000621594329263}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 692.570784634, alpha_p_1_K: 0.000385192774047, kappa_T_1_MPa: 0.000986074393936}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.00632, bias_pct: 0.0005246, rms_pct: 0.00828, max_abs_pct: 0.04256}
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on:
- {ref: 1-heptene/joint@1, digest: 'sha256:eede5c7ce849dec7789019f56bdcd22e61c503f8006b034cf114db090a231c4f'}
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
    - - [4.499e-05, -7.924e-05, 2.905e-05, -2.244e-05, 4.7e-06, -9.1e-07, 1.4e-07]
      - [5.894e-05, -7.501e-05, 0.00019062, -4.082e-05, 1.065e-05, -2.19e-06, 3.6e-07]
      - [9.42e-05, -0.00013731, 0.00010578, -3.762e-05, 1.023e-05, -2.57e-06, 5.0e-07]
      - [5.012e-05, -0.0001612, 7.584e-05, -2.5e-05, 7.86e-06, -2.22e-06, 4.9e-07]
      - [3.905e-05, -9.968e-05, 3.299e-05, -1.328e-05, 4.66e-06, -1.45e-06, 3.5e-07]
      - [2.355e-05, -2.447e-05, 1.096e-05, -5.12e-06, 2.07e-06, -7.0e-07, 1.7e-07]
      - [-5.86e-06, -5.51e-06, 2.8e-06, -1.52e-06, 6.9e-07, -2.5e-07, 6.0e-08]
      - [-1.84e-06, -1.19e-06, 6.3e-07, -3.7e-07, 1.7e-07, -6.0e-08, 1.0e-08]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [0.0013367301266330187, 0.004624429358355559, 0.002341748741397286, 0.003853324667704772, 0.012851635010711007,
      0.0074121732231315594, -0.00047580571053020893, 0.25540229111694435, -0.35038397522427406, 0.14942332429153152]
    - [-0.003257133819234517, -0.019348710945703472, -0.023514270675645082, -0.03984452536242874, -0.09773406113616102,
      -0.0649105740727258, -0.0017276043730493427, 1.3572249491424293, -2.301447738060328, 0.4191879779370598]
    - [-0.0007518943000250557, -0.005162550690931702, -0.001897502528366975, -0.007776642159989727, -0.02126659800541124,
      -0.009020661333638765, 0.00036440935160183906, -0.8036736835287541, 0.21728715277278768, 0.38173930680105145]
    - [-0.001336651354550583, 0.004563498696153001, 0.05542372137762723, 0.07081398422221102, -0.02074721001544883,
      -0.041448950655631735, -3.392118680507613e-05, -4.752792329407877, 6.875374126002181, -2.4672321879412555]
    - [0.0011954582540168515, 0.012736860366146917, 0.03274645756353038, 0.025656306368951724, -0.011469750375950586,
      -0.01667491922951916, -0.00023731239811530545, 1.2317510970777477, -1.7331841261250278, 0.5491622421930472]
    - [-0.0014014845667678663, 0.0076841797802849636, 0.046070078688297315, 0.04707982253514788, 0.024184305603320806,
      0.017106220688096613, 7.417415223955825e-05, 1.203554923146805, -1.661750018510921, 0.5952932878881582]
    - [0.005011306461551862, 0.029874688464157213, 0.03339714386010078, -0.026550788899342523, -0.08803176260158503,
      -0.05647817712819058, 9.982510230596906e-06, -1.9247462371322135, 2.649560539221807, -0.9022320443561617]
    - [0.003999192104142837, 0.035489887503525844, 0.056670549596778065, -0.011327694749426256, -0.0209550975727189,
      0.01894263654961147, 2.437152820808201e-05, 0.1880592737701431, -0.21491966544247934, 0.06931517804164414]
    - [-0.0011122460153359713, 0.017478693622119037, 0.09555377915768357, 0.10712547865320429, -0.0007184981247308339,
      -0.030425303928556757, 3.341690975923426e-05, 1.1235653851069214, -1.4384732617178104, 0.46672686768660715]
    - [0.0016759433712093064, 0.006612456019391518, -0.013218536440282576, -0.03968258278568704, -0.01021674780676051,
      0.011029095325268384, 1.814610363650339e-05, -0.2655382103293407, 0.3396460249073443, -0.10236629880060595]
    density_kg_m3:
    - [0.05457663959688479, -0.5056249169177787, 0.36241102972693484, 0.022387732267287467, 0.039889949437779126,
      0.0029185199212722053, 0.000381235779890301, -1.4192294924020772, 2.8551549059105628, -1.2798720452021173]
    - [1.027320426628554, -0.10283925181258928, -0.15107916380555478, -0.003348817349554518, -0.015216969228375682,
      -0.0009178714009805638, -0.0001273999931359861, 0.8750210567765603, -1.6182057260529412, 0.7042563467775587]
    - [-0.15496837079447692, -0.6767970730467997, -0.451340509244688, -0.009253628858084088, -0.04668379779186916,
      -0.009305499365250451, 0.00012103388799860881, 3.4147518491017177, -5.83727501038325, 2.347365036283442]
    - [0.050054974158404125, 0.0467160079804578, -0.18427889905845984, -0.17216498500364066, -0.1051011241981812,
      -0.081102583512329, -2.6088983753579833e-05, -5.147035848759317, 6.874850620190274, -2.2821083296978673]
    - [-0.015706616672464167, -0.02731756342304613, 0.018216840553763766, 0.0248442635947824, -0.0061315578905934325,
      -0.015335586942385624, -2.2891840465630036e-05, 0.3449976111083938, -0.6100903750705284, 0.24660137999014126]
    - [0.0001652271650197677, -0.04110502085174757, 0.0051396206573907895, 0.10396061090403734, -8.514584898829109e-05,
      -0.04630756440029404, 1.9192265428395204e-05, 0.5806101751791091, -0.7819597185463485, 0.2642063071016545]
    cp_J_kgK:
    - [-0.0022213196370201582, -0.01382697324676939, -0.020546692207138936, -0.0033173756169839496, 0.006140050122026956,
      0.00040841833727949824, 6.262434409646366e-05, 0.5457852978125407, -0.5467610595489708, 0.06638619292876036]
    - [0.0023426636676460414, 0.009258525764992214, 0.007401131479707971, 0.006602578604194175, 0.0003345740896003208,
      -0.007394569814708692, 5.3696480687977814e-05, -1.0113912135535368, 1.5844653622074267, -0.5944858941198133]
    - [0.009084691334466054, 0.09654699716586544, 0.24403264861905702, 0.2019004896654783, 0.03151275826541963,
      -0.013286859839266689, -3.784339953791838e-05, 2.1312908917461764, -2.675978537707205, 0.8235382285877986]
    - [0.0023810157969783407, 0.004398987033157679, -0.0062606291760840555, -0.011066446846313426, -0.032768502821795664,
      -0.032356427133074205, -5.036865426721997e-06, -1.8906232763699378, 2.6406225286904697, -0.9179351975584531]
    - [0.010343285269908284, 0.04126825730887004, -0.001293264100404472, -0.06423411524746768, -0.040441162474166494,
      -0.013584351429377525, -7.011732460560932e-06, -1.099831963881035, 1.477426287611976, -0.49713881180244196]
    choice_of_form:
    - [0.04906014988279935, 0.24527092082486746, 0.2931079301147093, 0.11231736260293818, 0.053773707471896526,
      0.03777353109121099, -8.436278349047084e-05, 1.8867794881095405, -2.1485453847977283, 0.5881293225645039]
    - [0.0, 0.12206812852730677, 0.2879685854127655, 0.20394558533203871, 0.06965997109321159, 0.004209255326987651,
      -1.0348132977052279e-05, 2.848746329099207, -3.555924581400936, 1.1062426237253935]
    - [0.0, 0.0, -0.1898012014865762, -0.3273573960174397, -0.10260649243818773, 0.006820804477464415, 5.215969614442776e-06,
      -4.7201216680783835, 6.154896162898612, -1.9866527325113965]
    - [0.0, 0.0, 0.0, -0.07327648917753604, -0.06584511181874951, 0.021171014332665397, 7.394104951571143e-05, 1.8791270963770088,
      -2.61949422030146, 0.929847038853605]
    - [0.0, 0.0, 0.0, 0.0, 0.13792445789565003, 0.15412130547544878, 1.2417646089625071e-05, 3.8299895078028134,
      -5.243761856009032, 1.7945074612425314]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0019262637509869583, 2.4765714557237183e-05, 1.2494665782437075, -1.7018857412961337,
      0.59856387995514]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0003207670273568039, 1.215141722823334, -1.6620999913630836, 0.5263474690490658]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.762854542208361, -3.6459141772008965, 1.18378630046912]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.5441639805810146, 0.385051851108528]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.042799835751067834]
digest: sha256:2ca67d8e4a40759901654e6cc6de66bc679c4702f5eb668341b3c5457260da5b
