# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane+n-octane+n-decane
model: isobar-x0.1250-0.1250
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [709.1440718739526, -19.71449354070264, -0.09536830132368011, -0.029905448361346877]
  c:
    unit: J/(kg K)
    values: [2237.416256018075, 96.21176499797842, 3.236594190670163, -0.3770073565052958]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 728.793102562, cp_J_kgK: 2144.81809257, alpha_p_1_K: 0.00107649060971,
  drho_dT_kg_m3K: -0.784538931326}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 709.144071874, cp_J_kgK: 2237.41625602, alpha_p_1_K: 0.00111201626426,
  drho_dT_kg_m3K: -0.788579741628}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 689.304304584, cp_J_kgK: 2336.48760785, alpha_p_1_K: 0.00116029720723,
  drho_dT_kg_m3K: -0.799797859537}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.246e-06, bias_pct: -1.913e-15, rms_pct: 1.553e-06, max_abs_pct: 2.721e-06,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0001911, bias_pct: 9.832e-10, rms_pct: 0.0002074, max_abs_pct: 0.0003073,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 1.0e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 2.297e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.002611, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.009027, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.001336, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0004853, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.01044, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.09595, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:1432785cb35c2449f55255ce56e32da319d012365e8c1629b8fecf73a0d9c0c4
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.015e-14
  scatter_pct: 1.553e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:29b9e1078e3c2a6dde02703bc8c3c1ae8cb6ca0295c9c86f282c95dbd9103560
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.198e-09
  scatter_pct: 0.0002074
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.125, source: mean of the rows}
  x_n-octane: {value: 0.125, source: mean of the rows}
  x_n-decane: {value: 0.75, source: mean of the rows}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [709.1440611326341, -19.71449429788449, -0.09527830986408493, -0.029904511103531952, -8.288904811517567e-05]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      c: [2237.4225579838044, 96.21107943981457, 3.183762414570917, -0.3761591383244038, 0.04867279650739276]
  covariance_factors:
    density_kg_m3:
    - [-0.7117727497133219, 0.019933536551906855, 0.00659001606296354, -0.0003314844765524355, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.16914870843523097, -0.00043156795343455017, 0.17025471407322465, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.09932764370342488, 0.004788413877571111, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.08150173131377773, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, -22.457155938285826, -0.972775540215783, 0.1729166490145709, 0.021339659939193574]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -5.337133807462461, 0.02086764815623284, 5.372516653814002]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.1405679249130554, -0.23232846462830037]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.571670579257885]
digest: sha256:a4779129a15040bfa07f327e0bcdb27c22287951fd8e3f683fd2c948608e5098
