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
    - [0.6770627508032936, -0.04250840577580627, -0.0378278335879, 0.0019672830748130575, 4.1454233922928946e-05,
      9.048129296273936e-06, 4.792073898678454e-07, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.33080753987295064, 0.020769543086154866, 0.0007136615994965677, 0.00015408417560647443, 1.9129397069083504e-05,
      4.322211542362583e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.24542691857725862, 0.01540603016608568, 0.0005347095695591065, 0.00011985567677997504, 1.0965825607342787e-05,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, -0.0007684755000058495, 0.0002137658580862223, 0.000580609559001189, -0.000146336695952039,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, -0.0019416818779341657, 3.531729664647901e-05, 0.0012581515168271838, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.00011726614316791906, -2.905626917992052e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0001887710445307664, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 23.75744142381848, 2.028961594150734, -0.5704588361101922, -0.07679969707154144,
      -0.0017924894097579606, 0.00192365129987636, 0.0005885532527105204]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -12.960468000532103, -1.10687793315072, -0.07418450027562416, 0.008961333107740842,
      -0.0018902891041607459, -0.0008150152150384615]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -6.441611228950967, -0.5497857138835863, -0.036566168561324955,
      0.0037535586266438615, -0.001129478869940732]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.027312723561532835, -0.010177034928272896, 0.020524621352252727,
      0.006954996611209291]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.06846922452698118, -0.001659435647027854, 0.04422308656541459]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.004192333566646193, 0.00136570506585342]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.006662831620675453]
digest: sha256:990dd57e6d5cb402d72f7e793c7e7778623096387b73610b3bea4b2cced988f8
