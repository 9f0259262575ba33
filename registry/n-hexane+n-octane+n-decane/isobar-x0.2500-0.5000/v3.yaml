# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.2500-0.5000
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
    values: [689.4891406173059, -20.505754383685474, -0.2317298941736777, -0.03359606235310021]
  c:
    unit: J/(kg K)
    values: [2258.9753137154858, 96.67644727909527, 3.8493277521143385, -0.311197101462988]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 709.796761169, cp_J_kgK: 2166.45939129, alpha_p_1_K: 0.00113514650302,
  drho_dT_kg_m3K: -0.805723311296}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 689.489140617, cp_J_kgK: 2258.97531372, alpha_p_1_K: 0.00118962015067,
  drho_dT_kg_m3K: -0.820230175347}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 668.718060277, cp_J_kgK: 2359.18989165, alpha_p_1_K: 0.00126032201675,
  drho_dT_kg_m3K: -0.842800094364}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.764e-05, bias_pct: -1.854e-12, rms_pct: 1.926e-05, max_abs_pct: 2.829e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 6.718e-05, bias_pct: -3.836e-11, rms_pct: 8.759e-05, max_abs_pct: 0.0001568,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 5.777e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 1.567e-05, score: 12.02,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.002051, score: 35.7,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.02024, score: 60.62,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0002628, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.005795, score: 29.99, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.000478, score: 34.86, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1023, score: 61.88, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:975adae9e956195b798fd483d276f9ae007f007a9b76003899e699652c4b6d48
  u_pct: 0.1
  u_stated: false
  bias_pct: 2.592e-16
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
  bias_pct: 2.34e-15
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
  uncertainty: {drift: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [689.4889608401348, -20.505767942061258, -0.23022377568119082, -0.03357927962869286, -0.0013872298898620445]
      c: [2258.9753137154858, 96.67644727909527, 3.8493277521143385, -0.311197101462988]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [689.4891406173059, -20.505754383685474, -0.2317298941736777, -0.03359606235310021]
      c: [2258.9764373460002, 96.67632558640841, 3.8399071683854764, -0.31104651803516786, 0.008679211530584412]
  rival_weights: [1, 2.893917607109918]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6909007952499427, -0.0205471849467238, -0.006274219101650266, 0.0001465020169292158, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.2710165404109231, -0.00807377121878616, -9.412307750856868e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.09437298110419876, -0.0028143632870083323, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0009781875561334183, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 22.636053654054848, 0.9687935138295772, -0.15992500260098333, -0.011556680122534602]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 8.879258747767532, 0.3787552407798353, 0.01513568729179074]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0987401847192526, 0.13173310352980497]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.014598731663418327]
digest: sha256:ceafd2039427edb025c46bf5f96bcadc9a363479b927778ca36559ce4951dee9
