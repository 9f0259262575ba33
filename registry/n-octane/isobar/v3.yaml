# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-octane
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [283.15, 383.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 333.15, T_scale: 50.0}
coefficients:
  a:
    unit: kg/m3
    values: [669.7499074077386, -42.049323194811436, -1.445279066963126, -0.31216127050289033, -0.03662863020035218,
      -0.00861378663485748, -0.0016007409961891312]
  c:
    unit: J/(kg K)
    values: [2361.5611450794604, 201.6852865735647, 13.576333729869358, -1.635530209358681, 0.2234071675209352,
      0.15024376867411926, 0.06917413262991537]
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
      c: [2361.5611450794604, 201.6852865735647, 13.576333729869358, -1.635530209358681, 0.2234071675209352, 0.15024376867411926,
        0.06917413262991537]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [669.7499069099525, -42.0492503666781, -1.4452693020625464, -0.3128008245209072, -0.03665555468399331,
        -0.007267507164998407, -0.001582896162264683, -0.0007813154482707047]
      c: [2361.5611450794604, 201.6852865735647, 13.576333729869358, -1.635530209358681, 0.2234071675209352, 0.15024376867411926,
        0.06917413262991537]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [669.7499074077386, -42.049323194811436, -1.445279066963126, -0.31216127050289033, -0.03662863020035218,
        -0.00861378663485748, -0.0016007409961891312]
      c: [2361.563069130165, 201.68452028445512, 13.53852931261867, -1.6323490041935076, 0.3277293732749978, 0.1477324730835377]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [669.7499074077386, -42.049323194811436, -1.445279066963126, -0.31216127050289033, -0.03662863020035218,
        -0.00861378663485748, -0.0016007409961891312]
      c: [2361.5611494315367, 201.68575796080484, 13.576248429956522, -1.6396751223946109, 0.22364226316039007,
        0.158975237378426, 0.06901835451353665, -0.005069521160116901]
  rival_weights: [0.02914067782414245, 7.408080116237168, 0.39098573377498935, 219.7311809588158]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6770627508032933, -0.042508405775805023, -0.03782783358789132, 0.001967283074808876, 4.1454233896418414e-05,
      9.048129299744277e-06, 4.792074081956597e-07, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.3308075398729492, 0.02076954308616729, 0.0007136615994902103, 0.00015408417557436578, 1.912939707403679e-05,
      4.322211563017502e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.2454269185772645, 0.015406030166084786, 0.0005347095695758695, 0.00011985567678065273, 1.0965825596054887e-05,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, -0.0007684755000058524, 0.00021376585808618466, 0.000580609559001192, -0.0001463366959520151,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, -0.00194168187793412, 3.531729664647666e-05, 0.0012581515168271539, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.00011726614316791802, -2.9056269179919444e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0001887710445307669, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 23.757441423818406, 2.0289615941507355, -0.5704588361091537, -0.07679969707154084,
      -0.0017924894123603633, 0.0019236512998782708, 0.0005885532543605347]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -12.960468000532202, -1.1068779331507546, -0.0741845002752513, 0.008961333107925563,
      -0.0018902891044507725, -0.000815015215191426]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -6.441611228950938, -0.5497857138835938, -0.03656616856140732,
      0.0037535586266503928, -0.001129478869887214]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.027312723561532647, -0.010177034928273139, 0.020524621352252585,
      0.006954996611209415]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.06846922452698162, -0.0016594356470279082, 0.04422308656541486]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.004192333566646156, 0.0013657050658535006]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.00666283162067544]
digest: sha256:3d91ea517acc20a4ae13e64b09ce2a6725522ad838f15e12528a305e2ea7e570
