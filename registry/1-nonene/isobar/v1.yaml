# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-nonene
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [published]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 413.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 358.15, T_scale: 55.0}
coefficients:
  a:
    unit: kg/m3
    values: [675.9044581025793, -46.98448076944522, -1.5540667171172395]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 721.334872155, alpha_p_1_K: 0.00110593817175, drho_dT_kg_m3K: -0.797751769731}
- {T_K: 358.15, p_MPa: 0.1, density_kg_m3: 675.904458103, alpha_p_1_K: 0.00126388171653, drho_dT_kg_m3K: -0.854263286717}
- {T_K: 413.15, p_MPa: 0.1, density_kg_m3: 627.365910616, alpha_p_1_K: 0.00145174417081, drho_dT_kg_m3K: -0.910774803703}
statistics:
  density_kg_m3: {points: 12, mean_abs_pct: 2.289e-05, bias_pct: -3.874e-12, rms_pct: 2.753e-05, max_abs_pct: 4.826e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.491e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.384e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 5.016e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001011, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 5.946e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0002193, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: -8.594e-14
  scatter_pct: 2.753e-05
  discordant: false
left_out: []
built_on: []
substance: {}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 358.15, T_scale: 55.0}
    coefficients:
      a: [675.9044553614576, -46.984358684556256, -1.554059764017841, -0.00017379700548461735]
  covariance_factors:
    density_kg_m3:
    - [-1.3518089205329011, 0.09396803595480055, 0.0031082101499265028]
    - [0.0, -0.18557402186998617, 0.012937827813290764]
    - [0.0, 0.0, 0.00020371713089798368]
digest: sha256:4c30f27620239e6636b11eee790e730163a3029a7c254811823c8775e97fa32b
