# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-decene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 616.89, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [680.9554415774008, -53.864114247689365, -1.8850337875655143]
  C: {unit: '1', values: 0.0880495457799758}
  b:
    unit: MPa
    values: [-85.20594482077627, 74.58227134566987, 2.447743033663769]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 732.934522038, alpha_p_1_K: 0.00105149589485, kappa_T_1_MPa: 0.00114647869114}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 625.206293542, alpha_p_1_K: 0.00141821944134, kappa_T_1_MPa: 0.00337631736171}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 727.519282486, alpha_p_1_K: 0.000825172509746, kappa_T_1_MPa: 0.000972902120067}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 790.965427299, alpha_p_1_K: 0.000654520132388, kappa_T_1_MPa: 0.000537753111005}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 725.868113383, alpha_p_1_K: 0.000584682385037, kappa_T_1_MPa: 0.00081145568219}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.001173, bias_pct: -3.367e-05, rms_pct: 0.001712,
    max_abs_pct: 0.009049}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -4.195e-05
  scatter_pct: 0.01757
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: -3.307e-13
  scatter_pct: 5.301e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: 1.633e-10
  scatter_pct: 0.0001044
  discordant: false
left_out: []
built_on:
- {ref: 1-decene/surface@1, digest: 'sha256:79e5f1374d75baa2fe026177e44438f05ff55edd4e2069e14894f43b81627936'}
- {ref: 1-decene/isobar@1, digest: 'sha256:47c326a372a7cb505c98b0de8cad960218402db119512f00394c4d270461eb53'}
substance:
  critical_temperature_K: {value: 616.89, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 1.7121735024968134e-05, kappa_T_1_MPa: 0.0006205437829712848}
  absolute_lack_of_fit: {alpha_p_1_K: 1.7430444696562533e-06}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-3.486654528062229e-07, 3.9064555830899693e-07, -9.251286283003476e-08, -0.00038814009458595683, -0.16792772359161562,
      0.12619079340989597, 0.05153588217800026]
    - [-5.603424245003592e-08, 3.4106989764436656e-08, 6.86456588835498e-08, 8.090203746304469e-05, -0.27303684934360195,
      0.5786380812221885, -0.23418944989184473]
    - [-4.5518329037310855e-08, -6.5825782171089245e-09, 1.2436650556384832e-09, -0.0001232825884858442, 0.18701486755502883,
      -0.16471341090707592, -0.013124803701121634]
    - [-1.8328182369660873e-09, -2.4436487817465687e-10, 1.6448893790353281e-09, 6.829099695460409e-07, 0.10110959614785554,
      -0.11709341361598498, 0.03397748072496958]
    - [-2.9411744804701204e-09, 2.817585213268851e-10, 7.700907745976518e-09, 1.2832295310656526e-06, 0.031838764513732826,
      -0.03686934381084613, 0.010917824527138319]
    - [-4.249294845066901e-09, -9.109955131311103e-10, 7.1242388175925946e-09, 5.248689691887271e-07, -0.057628774461497695,
      0.06489206867338587, -0.01794857395202535]
    density_kg_m3:
    - [1.217858325189449, -0.1952031939265809, 0.004476824358943911, -2.412530560005389e-05, -0.02340592346676408,
      0.008498458714297141, 0.018356434309211384]
    - [0.6095975913420324, 0.1493077580193621, -0.017366933354355463, -0.00014582146634017413, -0.17012592055478365,
      0.18081641046338734, -0.037533140977191605]
    choice_of_form:
    - [1.2986610645662398e-05, 4.8534749462178816e-08, -3.3737560443051294e-05, -9.08665253465594e-09, 0.026456015756148272,
      -0.032936925241762255, 0.010184342502209717]
    cp_J_kgK:
    - [-1.119993388341848e-06, 1.4176816879147963e-07, -8.012974455696683e-09, -4.92547414472915e-05, -0.31194345199733176,
      0.31490106976951815, -0.05574604424181319]
    - [-2.5925274186025274e-08, 1.7863281409025877e-08, -1.3085647402766026e-08, 8.753917943637586e-06, -0.11709589204975135,
      0.18633306747176945, -0.06683932178517159]
digest: sha256:f5c621ea6ca8c2de539c32cbdbe29f5cd60061385e8297b0f333608bcf77aefc
