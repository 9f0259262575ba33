# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.5000-0.2500
version: 3
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [680.1104026619852, -21.003227265420776, -0.276255903849343, -0.03757233770430761, -0.00154678267883404]
  c:
    unit: J/(kg K)
    values: [2266.8833593749996, 99.73854166666655, 4.040364583335827, -0.33854166666647234, 0.016276041664815222]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 700.873399579, cp_J_kgK: 2171.54, alpha_p_1_K: 0.00117323587127, drho_dT_kg_m3K: -0.822289813605}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 680.110402662, cp_J_kgK: 2266.88335937, alpha_p_1_K: 0.00123528340006,
  drho_dT_kg_m3K: -0.840129090617}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 658.791800372, cp_J_kgK: 2370.34, alpha_p_1_K: 0.00131602386093, drho_dT_kg_m3K: -0.866985728678}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 3.112e-07, bias_pct: -5.131e-15, rms_pct: 3.781e-07, max_abs_pct: 5.871e-07,
    form: 'polynomial, T^4'}
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0, bias_pct: 0.0, rms_pct: 0.0, max_abs_pct: 0.0, form: 'polynomial, T^4'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 2.269e-06, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.471e-05, score: 12.53,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.002326, score: 48.38,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.0246, score: 74.13,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.0e-07, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0002041, score: 42.27,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.006286, score: 76.27, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1074, score: 107.8, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rival}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:65090424ef71f8a79a0a5ce571758c3c9f0fda13aca7f9f9becaf311c517c69b
  u_pct: 0.1
  u_stated: false
  bias_pct: -4.416e-15
  scatter_pct: 3.781e-07
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:46ad313a055de46cbc668351f829a3d9455279d09dbb6dbb255a48fbd1d10858
  u_pct: 1.0
  u_stated: false
  bias_pct: 0.0
  scatter_pct: 0.0
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.5, source: mean of the rows}
  x_n-octane: {value: 0.25, source: mean of the rows}
  x_n-decane: {value: 0.25, source: mean of the rows}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [680.110402734375, -21.003251171874766, -0.27625651041674465, -0.03746744791764175, -0.0015462239583610659,
        -8.13802075292862e-05]
      c: [2266.8833593749996, 99.73854166666655, 4.040364583335827, -0.33854166666647234, 0.016276041664815222]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [680.1104026619852, -21.003227265420776, -0.276255903849343, -0.03757233770430761, -0.00154678267883404]
      c: [2266.8833593749996, 99.73854166666614, 4.040364583335228, -0.3385416666649805, 0.016276041665435136, -1.0605810211543494e-12]
  rival_weights: [116.5644708372105, 10000.0]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [-0.6815031444089078, 0.02104632877439841, 0.006240074446128694, -0.0001469054315841441, -1.578389865288562e-06,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.26732977337918, -0.0082552970992703, -0.0001116001825260707, -1.4582000325617317e-05, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.0931457760599931, -0.002881489916484475, -8.008543434595691e-05, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0008586854231323362, -0.00019350999349633437, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0018870535203496083, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, -22.715255145806413, -0.999418836415603, 0.15827412778981903, 0.01209792646205907,
      0.0001705594092950083]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 8.910373001338671, 0.39209460100758065, 0.015891850458716876, -0.0013402742029698447]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.1046267016628963, 0.13592172722454013, 0.004167452965516395]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.028813040718100487, 0.009107083661400802]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.06276063541971082]
digest: sha256:25160512ed4f6815f38cc6a83330bb3c259a9f711c1a3c4a3c007af4ef54d9fe
