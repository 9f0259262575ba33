# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexene
model: tait
version: 3
software: sonotherm 0.2.0
origins: [published, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 318.15, T_scale: 15.0, T_c: 503.83, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [649.3419048002179, -14.559428571302192, -0.1553572291846115]
  C: {unit: '1', values: 0.09081661462448584}
  b:
    unit: MPa
    values: [-99.4787409592321, 94.66572610436182, -2.641338973264544]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, alpha_p_1_K: 0.00143114129251, kappa_T_1_MPa: 0.00179273376552}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, alpha_p_1_K: 0.0015620871516, kappa_T_1_MPa: 0.00240604110711}
- {T_K: 318.15, p_MPa: 50.050000000000004, density_kg_m3: 697.457910977, alpha_p_1_K: 0.000986977022793, kappa_T_1_MPa: 0.0010392494448}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 736.613152317, alpha_p_1_K: 0.000809548719817, kappa_T_1_MPa: 0.000669419785877}
- {T_K: 333.15, p_MPa: 100.0, density_kg_m3: 719.124512441, alpha_p_1_K: 0.00078351454172, kappa_T_1_MPa: 0.000747634883882}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0007697, bias_pct: 1.246e-05, rms_pct: 0.001008,
    max_abs_pct: 0.004056}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.378e-09
  scatter_pct: 0.003901
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: -8.047e-17
  scatter_pct: 4.248e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -1.077e-15
  scatter_pct: 8.108e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-hexene/surface@3, digest: 'sha256:8ffd28b2f6852ead612b85e7963b51dbe6f07fdf179d68b8baf5ad63546fafaa'}
- {ref: 1-hexene/isobar@2, digest: 'sha256:312c3cc7a28539e3f843b1fcf8001200042919a0a1b84bf3435aa0bea981312f'}
substance:
  critical_temperature_K: {value: 503.83, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 318.15, T_scale: 15.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [8.95e-07, 5.22e-07, 2.752e-06, 3.79e-06, 3.4e-07, -3.18e-07, 7.0e-09]
      - [1.949e-06, -1.333e-05, -1.6062e-05, -6.72e-07, -5.3e-08, -1.41e-07, 2.3e-08]
      - [-4.95e-07, 1.704e-06, 1.548e-06, -6.0e-07, 2.6e-08, -1.8e-08, 5.0e-09]
      - [-1.465e-06, -8.82e-07, 3.94e-07, -1.64e-07, 2.2e-08, -4.0e-09, 1.0e-09]
      - [-1.9e-08, 3.6e-08, 3.0e-08, -1.9e-08, 4.0e-09, -1.0e-09, 0.0]
      - [7.0e-09, 9.0e-09, -0.0, -1.0e-09, 0.0, -0.0, 0.0]
      - [1.0e-09, 1.0e-09, -0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, -0.0, -0.0, -0.0, -0.0, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [1.2728529194197295e-06, -3.74867712969261e-06, 6.911022042209177e-07, -0.0005781429508471265, 0.66267572600357,
      -1.1062115303124387, 0.4386564767452358]
    - [-4.622333313049115e-06, -3.0682752522209486e-05, -1.9355155357272964e-06, -0.0011773519962675386, 5.352410086487751,
      -8.351907700665059, 2.8188747422503484]
    - [-7.493861109173506e-06, 3.328256428823427e-05, 1.527661838800218e-06, -0.0004800944992838784, -3.729222814654286,
      5.646729018969335, -2.267309958862986]
    - [-1.4113846274111409e-06, -7.566420625223026e-05, 1.898036895302244e-08, -0.00011197244615511262, 13.588262649876519,
      -17.506392741743944, 5.593680685660449]
    - [-1.3730601822184136e-05, -2.2858850579911806e-05, -1.1380889988148522e-05, 6.19961102857678e-05, -2.255505967118347,
      2.8028577014867646, -0.8557323441190149]
    - [-1.4499942713390675e-06, -4.152666477189856e-05, 5.2807576738759265e-06, -4.71705114605658e-05, 0.824707007045504,
      -1.052846530706729, 0.3185540691287814]
    - [-4.067838541581064e-06, 9.773024931857986e-07, 3.942259929564898e-06, -4.80291198346015e-06, 1.091832281417167,
      -1.3775801830113208, 0.43263388614438236]
    choice_of_form:
    - [-3.3791438606229337e-06, 6.803654707788282e-05, 8.170342728933437e-06, 2.3562426049957062e-05, -1.917159751759474,
      2.508893743595006, -0.8138322718281418]
    density_kg_m3:
    - [-0.04560520540386249, 0.08344171313199442, -0.015866767950045938, -0.00043833773706125693, 0.4309995562225075,
      -1.322414714995387, 0.6196372070743776]
    - [0.3190361475050057, -0.0022344855440612587, -0.006016525178813301, -0.00012281686998434423, 0.25725635618958986,
      -0.640329539191139, 0.2880866170734684]
    - [0.04109305426045567, 0.05248273091137849, 0.02076450232471614, 0.0001916572984830731, -1.3369662943281262,
      2.7984734009809618, -1.1602392822416532]
    cp_J_kgK:
    - [-2.7400535900373484e-07, 6.279386034027584e-07, 4.365324125784435e-07, 7.810208028832114e-05, 0.4409166606335402,
      -0.42994546705193254, 0.06966245932981416]
    - [8.184407907297007e-07, 1.3871936793724472e-05, 1.1433643391387214e-06, 0.00018470824305302547, -2.3824376126138542,
      3.519159230264414, -1.2287831511373115]
    - [-7.233739514910615e-07, -2.1829110678822485e-05, -2.3243394455116933e-09, -3.0153744002435006e-05, 4.341133879955677,
      -5.619254113570374, 1.8092719483746058]
digest: sha256:99e271eff15c69ce4afe94c901b558311e4b468e38015a4856c668cf59eac5f9
