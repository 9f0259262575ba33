# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-octane
model: isobar
version: 2
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 383.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 333.15, T_scale: 50.0}
coefficients:
  a:
    unit: kg/m3
    values: [669.7499074077386, -42.049323194811436, -1.445279066963126, -0.31216127050289033, -0.03662863020035218,
      -0.00861378663485748, -0.0016007409961891306]
  c:
    unit: J/(kg K)
    values: [2361.5611450794604, 201.6852865735647, 13.576333729869358, -1.635530209358681, 0.2234071675209351,
      0.15024376867411926, 0.06917413262991545]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 710.636497222, cp_J_kgK: 2175.23005998, alpha_p_1_K: 0.00112525036344,
  drho_dT_kg_m3K: -0.799643976776}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 669.749907408, cp_J_kgK: 2361.56114508, alpha_p_1_K: 0.00125567238546,
  drho_dT_kg_m3K: -0.840986463896}
- {T_K: 383.15, p_MPa: 0.1, density_kg_m3: 625.896300718, cp_J_kgK: 2575.63006024, alpha_p_1_K: 0.00147230629059,
  drho_dT_kg_m3K: -0.921511060804}
statistics:
  density_kg_m3: {points: 11, mean_abs_pct: 1.65e-06, bias_pct: -3.379e-14, rms_pct: 2.166e-06, max_abs_pct: 4.105e-06,
    form: 'polynomial, T^6'}
  cp_J_kgK: {points: 11, mean_abs_pct: 2.925e-05, bias_pct: -6.973e-12, rms_pct: 3.734e-05, max_abs_pct: 7.087e-05,
    form: 'polynomial, T^6'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 5.956e-06, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 1.267e-05, score: 7.012,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 6.824e-06, score: 20.84,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001149, score: 49.86,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 7.97e-06, score: 63.7,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0009102, score: 91.87,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001027, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001654, score: 0.8863,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0005691, score: 22.41,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0001367, score: 24.15,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.002149, score: 48.13, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0001461, score: 65.05,
  role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 11
  files: [isobar.csv]
  digest: sha256:4e29434594e9302a07f35182694dfc9600dff6289513962197c2c47a00011f8d
  u_pct: 0.1
  u_stated: false
  bias_pct: -1.033e-14
  scatter_pct: 2.166e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 11
  files: [isobar.csv]
  digest: sha256:e00358566e4f58e060c0522c296bbbc65723c28122cd5de185b3dc389dd210a3
  u_pct: 1.0
  u_stated: false
  bias_pct: -1.402e-15
  scatter_pct: 3.734e-05
  discordant: false
left_out: []
built_on: []
substance: {}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [669.7498626993784, -42.049336391297615, -1.4444026400299603, -0.3121064478998097, -0.03904432999971756,
        -0.0086570795959712]
      c: [2361.5611450794604, 201.6852865735647, 13.576333729869358, -1.635530209358681, 0.2234071675209351, 0.15024376867411926,
        0.06917413262991545]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [669.7499069099525, -42.0492503666781, -1.4452693020625464, -0.3128008245209072, -0.03665555468399331,
        -0.007267507164998408, -0.001582896162264683, -0.0007813154482707044]
      c: [2361.5611450794604, 201.6852865735647, 13.576333729869358, -1.635530209358681, 0.2234071675209351, 0.15024376867411926,
        0.06917413262991545]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [669.7499074077386, -42.049323194811436, -1.445279066963126, -0.31216127050289033, -0.03662863020035218,
        -0.00861378663485748, -0.0016007409961891306]
      c: [2361.563069130165, 201.68452028445512, 13.53852931261867, -1.6323490041935076, 0.3277293732749978, 0.1477324730835377]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [669.7499074077386, -42.049323194811436, -1.445279066963126, -0.31216127050289033, -0.03662863020035218,
        -0.00861378663485748, -0.0016007409961891306]
      c: [2361.5611494315367, 201.68575796080484, 13.576248429956522, -1.6396751223946109, 0.22364226316039007,
        0.15897523737842598, 0.06901835451353663, -0.005069521160116887]
  rival_weights: [0.029140677824142553, 7.408080116237168, 0.39098573377498935, 219.7311809588158]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6737722702222472, -0.04230183695676813, -0.021505768667871662, 0.0009446753236195368, 6.477869111196706e-06,
      1.124705242325501e-06, -4.845777351286489e-07, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.3769775300303507, 0.02366815023925901, 0.000813153981481477, 0.00017560876202326171, 2.188440236490345e-05,
      4.912467311952193e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.18268626854101086, 0.011467537946483667, 0.00040152736749015565, 8.923180147142338e-05, 5.972435062284026e-06,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, -0.000768475513268423, 0.00021376470989848035, 0.0005806095885497135, -0.0001463359799307729,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, -0.001941674888847049, 3.5317145300972386e-05, 0.0012581473322007932, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.00011726614341815112, -2.9056259427422396e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.00018877100247803965, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 23.75744142381825, 2.028961603374149, -0.5704588353180138, -0.07679969701844805,
      -0.0017924894284926723, 0.0019236513010252743, 0.0005885532615088444]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -13.292396152568738, -1.1352249856740981, -0.07608508799637538, 0.009190687378086957,
      -0.001938177240718755, -0.0008357806203972001]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -6.44161122895177, -0.5497857138816015, -0.03656616856264623,
      0.003753558625166213, -0.0011294788691101343]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.027312723758445744, -0.010177034938411758, 0.02052462148068749,
      0.00695499661780206]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.06846922452897397, -0.0016594356457266706, 0.044223086566875486]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.004192333570318624, 0.0013657050656011502]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.00666283162076519]
digest: sha256:3dcab7e6c4a119c1dbb822b9564006f8a4de105b8be2ca3475a0cdbcecf7a0c5
