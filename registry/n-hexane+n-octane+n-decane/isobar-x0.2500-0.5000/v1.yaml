# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane+n-octane+n-decane
model: isobar-x0.2500-0.5000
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
    values: [689.4891406172497, -20.505754383723392, -0.23172989413606607, -0.03359606231380667]
  c:
    unit: J/(kg K)
    values: [2258.975313715498, 96.67644727909618, 3.8493277521145233, -0.31119710146353935]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 709.796761169, cp_J_kgK: 2166.45939129, alpha_p_1_K: 0.00113514650302,
  drho_dT_kg_m3K: -0.805723311296}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 689.489140617, cp_J_kgK: 2258.97531372, alpha_p_1_K: 0.00118962015067,
  drho_dT_kg_m3K: -0.820230175349}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 668.718060277, cp_J_kgK: 2359.18989165, alpha_p_1_K: 0.00126032201674,
  drho_dT_kg_m3K: -0.842800094357}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.764e-05, bias_pct: 3.757e-12, rms_pct: 1.926e-05, max_abs_pct: 2.829e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 6.718e-05, bias_pct: -3.89e-11, rms_pct: 8.759e-05, max_abs_pct: 0.0001568,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001242, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 5.514e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.003019, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.02229, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0003285, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.008551, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.001682, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1127, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:975adae9e956195b798fd483d276f9ae007f007a9b76003899e699652c4b6d48
  u_pct: 0.1
  u_stated: false
  bias_pct: 5.611e-12
  scatter_pct: 1.926e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:6b511c4af4ac40c193a8786c5447abf56155d3d2a541f3295520004e43c46bc7
  u_pct: 1.0
  u_stated: false
  bias_pct: -5.417e-13
  scatter_pct: 8.759e-05
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.25, source: mean of the rows}
  x_n-octane: {value: 0.5, source: mean of the rows}
  x_n-decane: {value: 0.25, source: mean of the rows}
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
      a: [689.4889608401334, -20.505767942061258, -0.2302237756755568, -0.03357927962862057, -0.0013872298928981792]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      c: [2258.976437340253, 96.67632558606623, 3.8399071845507002, -0.3110465176937595, 0.00867920106409648]
  covariance_factors:
    density_kg_m3:
    - [-0.692044841775941, 0.020733600323543842, 0.006545346890344564, -0.0003423155820613728, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.16444373253991001, -0.00044890859099858485, 0.16551645046697225, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.09655783284887175, 0.004980993983950743, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.07921434971569606, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, -22.673552889645002, -0.9774767373647841, 0.16881748930421647, 0.020775261000542618]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -5.389005396261345, 0.020988825151990492, 5.424827933187199]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.171693555067367, -0.2336170509725748]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5971710608047003]
digest: sha256:0906a4268d40b71aabb396a2c9fe8265be340f8e11c89ff370edbabed626df7f
