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
    values: [627.5256303096445, -63.668593335085056, -2.741359563299762, -0.1114786299483406, -0.7966031664259364,
      -0.48316604329981333]
  C: {unit: '1', values: 0.09042065274643829}
  b:
    unit: MPa
    values: [-70.27735008649208, 53.969749976541756, 10.914191129042058]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 688.250905588, alpha_p_1_K: 0.00129089165192, kappa_T_1_MPa: 0.00151127247336}
- {T_K: 433.15, p_MPa: 12.922012500000001, density_kg_m3: 595.475024837, alpha_p_1_K: 0.0012671356311, kappa_T_1_MPa: 0.00364016396486}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 685.987111989, alpha_p_1_K: 0.000916837610955, kappa_T_1_MPa: 0.00120780477096}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 755.315604379, alpha_p_1_K: 0.000728629813265, kappa_T_1_MPa: 0.000621241723211}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 692.576998804, alpha_p_1_K: 0.000382931285065, kappa_T_1_MPa: 0.000985710224241}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.006347, bias_pct: 0.0007724, rms_pct: 0.008614, max_abs_pct: 0.05228}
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
- {ref: 1-heptene/joint@2, digest: 'sha256:1d3e5b3299880d0eaecf1957d50aa1465192997cdc59fc51a5ae660b67620205'}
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
    - - [5.466e-05, -9.15e-05, 4.389e-05, -2.618e-05, 5.81e-06, -1.23e-06, 2.2e-07]
      - [6.824e-05, -0.00010223, 0.00020459, -4.598e-05, 1.236e-05, -2.72e-06, 5.0e-07]
      - [0.0001004, -0.00013599, 0.0001086, -3.944e-05, 1.102e-05, -2.85e-06, 5.7e-07]
      - [3.481e-05, -0.00016086, 7.611e-05, -2.538e-05, 8.09e-06, -2.31e-06, 5.2e-07]
      - [3.079e-05, -9.968e-05, 3.303e-05, -1.334e-05, 4.7e-06, -1.46e-06, 3.4e-07]
      - [2.697e-05, -2.448e-05, 1.097e-05, -5.13e-06, 2.07e-06, -7.0e-07, 1.7e-07]
      - [-5.71e-06, -5.52e-06, 2.8e-06, -1.52e-06, 6.9e-07, -2.4e-07, 5.0e-08]
      - [-1.83e-06, -1.19e-06, 6.3e-07, -3.7e-07, 1.7e-07, -5.0e-08, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [0.0012809630280056102, 0.004414080416359853, 0.0023024594423894235, 0.0040288472284477645, 0.012792139147211702,
      0.007316536328604879, -0.0004774622058116305, 0.26208319532597474, -0.36105522000032914, 0.15290672445992698]
    - [-0.005835139339643872, -0.03239625339766481, -0.03324836072548083, -0.02711008951592776, -0.09193315453015266,
      -0.07137266038895802, -0.001737954323826474, 1.4183640960931765, -2.3915413041352505, 0.44812975559135776]
    - [0.000186352195556488, -0.00046039628997833736, 0.001240645011688936, -0.012681144181690834, -0.023270492128884126,
      -0.006696735968218637, 0.0003684150853032669, -0.8222089302427358, 0.24703632089646954, 0.371441204612671]
    - [0.0037413508442511695, 0.0073012380281072915, -0.047559112004664846, -0.08308053284423557, 0.015909237614527182,
      0.047413564090379966, 4.677001153360089e-05, 4.6776109997208035, -6.762628041540113, 2.430096908185032]
    - [0.0008633198911729626, -0.002389581652942505, -0.0254682816959925, -0.03677017758968293, 0.006506395838968637,
      0.022034653317513773, 0.0002492455727127353, -1.2947867546574445, 1.8262779951819388, -0.5788695202818638]
    - [-3.692353612432298e-05, 0.013543187614064055, 0.04782039196361304, 0.03966192842916701, 0.02177615229446797,
      0.0192241742747835, 7.759319615371439e-05, 1.139779621355664, -1.5714319525558382, 0.5647885137174211]
    - [-0.003390313103451123, -0.02333451001602379, -0.03290116371351338, 0.015500499555297198, 0.08564250302926768,
      0.060669782240936214, -3.114614233668923e-06, 1.8371137155257151, -2.5280232717583613, 0.8627569633903018]
    - [0.005618798364786672, 0.03976667886625887, 0.04807817376188913, -0.030598768021839994, -0.020286834393465684,
      0.027790426805218843, 2.61167569289201e-05, 0.07319338531025099, -0.06510660554429537, 0.021598055185572014]
    - [0.0008464956555433661, -0.018423987833481422, -0.09608583078003355, -0.10426138204355906, 0.002723218984738504,
      0.029117322487752197, -3.428934606267664e-05, -1.094879170472266, 1.4017863440215947, -0.4555475235479261]
    - [-0.0019015895957295852, -0.006812524565194596, 0.01689678166575693, 0.04529261569595505, 0.011132882778411724,
      -0.011833975995542563, -1.7671235397372094e-05, 0.3267089630154816, -0.418133515080379, 0.12746695134087715]
    density_kg_m3:
    - [0.05535445856538246, -0.5093923070561488, 0.3591470631153804, 0.027865742307517045, 0.04199473019991296,
      0.0006170755611921788, 0.000375512452446498, -1.4033019287758468, 2.832272213001177, -1.2735409597443532]
    - [1.0299566032946421, -0.10122699811512213, -0.1503297113422582, -0.005438074724254976, -0.016046174328062986,
      3.658812704073131e-05, -0.00012582480193204298, 0.8670268078563785, -1.6056595507080924, 0.7001486737837226]
    - [-0.15450668910948276, -0.6732161501722956, -0.44808138455604807, -0.01308211740104546, -0.048223831172770494,
      -0.007236883933074172, 0.00012657757283455792, 3.398858392936824, -5.810176735353218, 2.338275314315666]
    - [0.047761474432294226, 0.03311636914700635, -0.19604768197734018, -0.15845958861488618, -0.09899985454789886,
      -0.08856437576906216, -4.182192931472813e-05, -5.088876945024927, 6.788129016522919, -2.255893002317254]
    - [-0.01485162695789368, -0.042076998759021704, 0.012377492996427085, 0.06567932218870585, -0.003941755815877293,
      -0.03424052685945264, -2.082275543811846e-05, 0.39623313336016974, -0.6555582615481644, 0.2519920228525581]
    - [-0.0026330254458814236, 0.04103040414894505, 0.00513001121111121, -0.09667658123573077, -0.005999121280283225,
      0.04190065963825669, -1.567700468707392e-05, -0.5968928247276074, 0.7833807084651695, -0.25720816991551365]
    cp_J_kgK:
    - [-0.002249419544087526, -0.013991780118824028, -0.02071017038225928, -0.003184329690997823, 0.006217660917992667,
      0.00031826170907975864, 6.266081209766582e-05, 0.5418903513879619, -0.5414791127531716, 0.06470266420511792]
    - [0.0018770330600977978, 0.007266842226874171, 0.0066494455357909025, 0.00931211052793481, 0.0016144824014458355,
      -0.008066695227538322, 5.206311374539485e-05, -0.9934148909253319, 1.5582558683053231, -0.5856669559694887]
    - [-0.00873008066759096, -0.09460899340427971, -0.24219997682942837, -0.20255941164852448, -0.031868753808351954,
      0.01379622095989194, 3.757877550119615e-05, -2.105454330875223, 2.6445094484476765, -0.8140618591589567]
    - [0.0014776256837294938, 0.0005541134887844651, -0.008360335309983688, -0.005930104038039373, -0.028434162026742545,
      -0.03240863200695016, -1.1617732429246983e-05, -1.7903633628898055, 2.503718171285951, -0.873464740459781]
    - [-0.012790791030652905, -0.05445725825376461, -0.008650734807781734, 0.07492955039353326, 0.04291506968603061,
      0.006260277215081095, 1.7332185412726872e-06, 1.078800882149485, -1.4636543802015287, 0.4948407319370324]
    choice_of_form:
    - [0.05281890171802288, 0.25381804259270246, 0.2803370457157361, 0.07718046899231741, 0.05056433028218798, 0.055750017822156196,
      -6.75749014599275e-05, 1.8943724329334755, -2.1910659179546554, 0.6190845511946956]
    - [0.0, 0.1256287183999557, 0.29998711906196585, 0.21379002529200253, 0.07381837618864492, 0.006799609513953746,
      -1.7256782185455537e-05, 2.9761505796656786, -3.712446505279808, 1.1523565057346539]
    - [0.0, 0.0, 0.19224998367900986, 0.33972032089108595, 0.10252130938657988, -0.018316712059950353, -1.8500012524632467e-05,
      4.571219765830086, -5.937545476037906, 1.9041347566824953]
    - [0.0, 0.0, 0.0, -0.08295033412999216, -0.050172462563001695, 0.05060868781954342, 9.581054550720572e-05, 2.2562448520262377,
      -3.152964260009672, 1.1236097673465053]
    - [0.0, 0.0, 0.0, 0.0, 0.13927450343047235, 0.15467570048384835, 2.4395954349566027e-05, 3.451832462593667,
      -4.719664363232234, 1.6163545232446879]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.002140119222393985, -6.618488220933848e-06, 1.6843109269053467, -2.345412056975927,
      0.827303507404977]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.00031935820864372144, -1.0597374086766265, 1.4413715639184066, -0.44764062306997165]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.7470447348109808, -3.589454594956691, 1.1528791388817945]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.5310444902007513, -0.37489473040672944]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.04381777138167987]
digest: sha256:209991e12c8bcd3c0da4bdba1c28359de66ba1fcaff2859feae22b463be5c731
