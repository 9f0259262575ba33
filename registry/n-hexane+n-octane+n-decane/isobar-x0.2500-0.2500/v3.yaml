# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.2500-0.2500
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
    values: [697.9915406181026, -20.13728002387227, -0.16690846733234274, -0.0318228148023227]
  c:
    unit: J/(kg K)
    values: [2247.977815709421, 97.1161610349164, 3.5011091966075396, -0.34620344247523893]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 717.993734989, cp_J_kgK: 2154.70896731, alpha_p_1_K: 0.00110858524602,
  drho_dT_kg_m3K: -0.795957261345}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 697.991540618, cp_J_kgK: 2247.97781571, alpha_p_1_K: 0.00115401284125,
  drho_dT_kg_m3K: -0.805491200955}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 677.655529312, cp_J_kgK: 2348.2488825, alpha_p_1_K: 0.00121398347764,
  drho_dT_kg_m3K: -0.822662616118}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 9.2e-06, bias_pct: -4.983e-13, rms_pct: 9.989e-06, max_abs_pct: 1.474e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 9.542e-05, bias_pct: -5.397e-11, rms_pct: 0.0001039, max_abs_pct: 0.0001505,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 2.997e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.632e-06, score: 9.583,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.001918, score: 42.78,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.01444, score: 64.45,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0003117, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.862e-05, score: 9.523,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.006479, score: 29.28, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.09355, score: 58.77, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:622d0ffbcf85cef11a7e2bea9896f77c3922d357e33443d17d462bd3c2ba2574
  u_pct: 0.1
  u_stated: false
  bias_pct: 6.599e-16
  scatter_pct: 9.989e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:0426f9a7f41254be216371c9a20371e4b8ea433951a5b939861f01271d9e3556
  u_pct: 1.0
  u_stated: false
  bias_pct: -1.005e-14
  scatter_pct: 0.0001039
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.25, source: mean of the rows}
  x_n-octane: {value: 0.25, source: mean of the rows}
  x_n-decane: {value: 0.5, source: mean of the rows}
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
      a: [697.991445906001, -20.137286952776922, -0.16611498117362894, -0.03181423807705777, -0.0007308560467100851]
      c: [2247.977815709421, 97.1161610349164, 3.5011091966075396, -0.34620344247523893]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [697.9915406181026, -20.13728002387227, -0.16690846733234274, -0.0318228148023227]
      c: [2247.980986679935, 97.11581440922073, 3.474524642519423, -0.3457745514874118, 0.024492097448568874]
  rival_weights: [1, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6994206260568865, -0.020177976197011123, -0.006284445298520591, 0.00014501837226434683, 0.0, 0.0, 0.0,
      0.0]
    - [0.0, 0.2743575713261249, -0.007928289598900743, -6.654832092614936e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.09554573863479458, -0.002763210395602075, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0005138350428036323, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 22.525849727329266, 0.973206158896831, -0.1624087674183184, -0.011942248078313402]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 8.836031918558401, 0.3803361312077376, 0.013761935504035264]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0831686412509423, 0.13228240554278384]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.01722540592452047]
digest: sha256:f3bb22f77d8b850d0bbecfd1146907161553ebcc3606be38f5873ddd977e1226
