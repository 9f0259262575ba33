# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-pentadecene
model: tait
version: 3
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
    values: [724.1551151337858, -46.263191454159646, -0.8948667846683116]
  C: {unit: '1', values: 0.08654623405915678}
  b:
    unit: MPa
    values: [-108.14777943986758, 107.74023886326692, -15.282983689180854, 2.82450325125596]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 769.523439803, alpha_p_1_K: 0.000889130868524, kappa_T_1_MPa: 0.000903098691228}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 676.997056895, alpha_p_1_K: 0.00109199259002, kappa_T_1_MPa: 0.00220153297132}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 762.974128217, alpha_p_1_K: 0.000711054553524, kappa_T_1_MPa: 0.000811441907262}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 820.218455093, alpha_p_1_K: 0.000577337136449, kappa_T_1_MPa: 0.000471295013601}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 760.188484243, alpha_p_1_K: 0.000554610102366, kappa_T_1_MPa: 0.000698082285055}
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
- {ref: 1-pentadecene/joint@1, digest: 'sha256:94026b481245390f9f1e9d785c1f8048a8f54044f879aedc0907ccf57c1919d8'}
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
      - [-1.5328e-05, -1.5242e-05, 1.567e-06, -3.91e-07, 4.4e-08, -4.0e-09, 1.0e-09]
      - [8.916e-06, -2.73e-06, 5.58e-07, -1.36e-07, 2.4e-08, -3.0e-09, 0.0]
      - [1.65e-07, -3.23e-07, 1.23e-07, -3.5e-08, 8.0e-09, -1.0e-09, 0.0]
      - [-2.3e-08, -3.2e-08, 1.9e-08, -7.0e-09, 2.0e-09, -0.0, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-2.9235837375661474e-05, 9.093153840610618e-05, 0.00016301821812701194, 0.0008973249626052553, 0.06038036782526286,
      0.2410026967830021, -0.13214588166175195, 0.02846205990950019]
    - [-4.3613078883622776e-05, 0.00032548534761349553, 0.0003144584134212757, 0.0011014146042026619, -1.407374458386588,
      3.617787020276002, -1.606539652398789, 0.22256037832755904]
    - [-2.077807531003956e-05, 8.199185899742531e-05, 0.00015217957851905816, 0.000574304331466782, 0.21591640979328972,
      -2.0819773864617797, 1.78496158020531, -0.28997600847316674]
    - [5.6523417400285424e-05, -8.40800766891551e-06, -6.173252978156281e-05, 9.337249007495413e-05, 7.123920588043447,
      -6.7310223572787145, 1.0593081204676937, 0.2676809847487982]
    - [-4.658974335953281e-05, 8.585083909535285e-05, 0.00022379044673273796, 0.00017915202639631796, 0.24870795605074253,
      -1.346545352726594, 1.3289255194537521, -0.33721032438184456]
    - [6.320365330795549e-05, -0.00012097287720505402, -0.00014689122618025447, -3.633176818155841e-05, 4.124883665101787,
      -6.581487541181973, 3.5097381136435644, -0.6287387582675852]
    - [0.00036163559941803595, 0.0001065783971883311, -0.00044022978714705017, 1.2726666973008517e-05, 3.4698428398587766,
      -5.3335107260936825, 2.726625349868486, -0.4609877116068752]
    - [-5.0397986555416386e-05, -6.010719960607983e-06, -8.679602439413247e-06, 3.901729810056153e-06, 10.984916262071954,
      -17.507953128518924, 9.238578668418885, -1.6138333279744126]
    density_kg_m3:
    - [-0.06198664133391509, -0.7680866408991616, 0.21593437474367244, 0.0004510746400432056, 8.316509118744266,
      -12.9038946730477, 6.915537620837472, -1.2756358791277889]
    - [1.183087137451029, -0.05183860964439202, -0.06424154762604366, -0.00010342426448162196, -1.5697370619940172,
      2.3545425987046222, -1.2637838504039967, 0.24724770361417017]
    - [0.040583099313778716, -0.3671683337906456, -0.4755385414875734, 8.688537474312186e-05, -15.604827180985072,
      24.363637817688158, -13.45568292499779, 2.595758125726339]
    - [-0.030535159046338797, -0.006129003298779555, 0.11014275333729064, -2.3515687275537267e-05, -56.86196584901018,
      92.25705194482747, -49.45006384426435, 8.750580803362059]
    - [0.0022577740852068777, 0.0019240934343291067, -0.015524203576882691, -3.543293202895353e-05, 3.3434963151810813,
      -6.6352410060707525, 4.141706378985102, -0.8312660564125851]
    cp_J_kgK:
    - [-0.0002449735201899189, 8.613332933470057e-05, 0.0007185416117599851, 9.06260080912509e-05, 0.8688334017274464,
      -1.0523914023032925, 0.39984774827424435, -0.06280379625221273]
    - [7.039089955925579e-05, -4.415584695921955e-05, -0.000233469599697245, -3.2384185847444815e-05, -0.8322650253016866,
      1.2827657178674527, -0.7730030206707598, 0.16713399096695777]
    - [-2.5672603644708432e-05, 9.630379723430861e-05, 0.00010477507719210857, 2.108528344773074e-06, -6.901698304266799,
      11.871546173176709, -6.741072478044932, 1.2632814512136004]
    - [7.759072081838802e-05, 0.00013274356685765007, -0.0001654342406078066, -1.7629531362974746e-05, -12.919119757149204,
      20.636641002930933, -10.940397104657904, 1.9224683060109835]
    choice_of_form:
    - [-0.000206539084976804, -0.0029868680389848645, 0.0015558930285899276, 3.3307682332705045e-05, -1.0351119293841136,
      1.7956749878851745, -1.0121697335049928, 0.1798734218805551]
    - [0.003857827399161326, 0.0031483291746729532, -0.012211105032859467, -5.4907881493760595e-05, -37.82065687307372,
      61.04970372607668, -32.69011707182948, 5.800262891379174]
    - [-0.008372479960433448, 0.0012233575894378625, 0.010169749043819211, -8.390734317475944e-05, 5.163829368421259,
      -8.43027924635511, 4.555355062714478, -0.8122191143522093]
    - [-0.019257302996815544, -0.00032066152756678683, 0.049233289407390586, 1.3531001224934835e-06, -5.001010687208876,
      7.855351670221757, -4.137821868758411, 0.7305658280516835]
    - [-0.0007262016271764202, 0.011057777990265383, -0.002184716819554354, -1.4631136901404908e-05, -3.2631815878587385,
      5.146056372867007, -2.7254555053677647, 0.483184363634531]
    - [9.632516835685352e-06, -0.008606883624343519, 0.0032819991581535717, -1.2641671511799803e-05, -7.236103095223107,
      11.265719993581465, -5.793971736976718, 0.9818793605745115]
digest: sha256:ea8ef9946547da1d8f1a85292e58880e6f08fd0d82b2ea3a229f14a9883ee9d1
