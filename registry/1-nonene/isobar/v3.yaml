# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-nonene
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [published]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [303.15, 413.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 358.15, T_scale: 55.0}
coefficients:
  a:
    unit: kg/m3
    values: [675.9044581025787, -46.984480769445156, -1.5540667171172764]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 721.334872155, alpha_p_1_K: 0.00110593817175, drho_dT_kg_m3K: -0.797751769731}
- {T_K: 358.15, p_MPa: 0.1, density_kg_m3: 675.904458103, alpha_p_1_K: 0.00126388171653, drho_dT_kg_m3K: -0.854263286717}
- {T_K: 413.15, p_MPa: 0.1, density_kg_m3: 627.365910616, alpha_p_1_K: 0.00145174417081, drho_dT_kg_m3K: -0.910774803703}
statistics:
  density_kg_m3: {points: 12, mean_abs_pct: 2.289e-05, bias_pct: -3.788e-12, rms_pct: 2.753e-05, max_abs_pct: 4.826e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.67e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.065e-05, score: 4.597,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 4.454e-05, score: 9.972,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 5.193e-05, score: 18.48,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 5.268e-05, score: 44.79,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 3.9e-05, score: 59.33,
  role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: 1.013e-16
  scatter_pct: 2.753e-05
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
    constants: {T_ref: 358.15, T_scale: 55.0}
    coefficients:
      a: [675.9044553615438, -46.98435868458959, -1.554059764049773, -0.00017379693096213067]
  rival_weights: [3.6330905349837095]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [1.3570312763335572, -0.09303425647207832, -0.02954013182531683]
    - [0.0, 0.36693490630113085, -0.037576993856763295]
    - [0.0, 0.0, -0.2990088127341238]
digest: sha256:ece75649f8bf72d44804184f4e64c4eedf14e31b028bff38a3935fbd86cd346e
