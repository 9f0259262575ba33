# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-heptene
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
  T_K: [303.15, 363.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 333.15, T_scale: 30.0}
coefficients:
  a:
    unit: kg/m3
    values: [660.967857021483, -27.888964286654154, -0.5878925841760668]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 688.268928724, alpha_p_1_K: 0.00129373747206, drho_dT_kg_m3K: -0.890439303943}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 660.967857021, alpha_p_1_K: 0.00140647103034, drho_dT_kg_m3K: -0.929632142888}
- {T_K: 363.15, p_MPa: 0.1, density_kg_m3: 632.491000151, alpha_p_1_K: 0.00153176089716, drho_dT_kg_m3K: -0.968824981834}
statistics:
  density_kg_m3: {points: 7, mean_abs_pct: 1.841e-05, bias_pct: -2.295e-12, rms_pct: 2.148e-05, max_abs_pct: 3.287e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.759e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 5.011e-05, score: 8.165,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.893e-05, score: 23.28,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 3.951e-05, score: 64.0,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.04797, score: 98.35,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: null, score: null, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 1.199e-14
  scatter_pct: 2.148e-05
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
    constants: {T_ref: 333.15, T_scale: 30.0}
    coefficients:
      a: [660.9678571417388, -27.888973004533593, -0.5878928546711816, 1.1208707274786124e-05]
  rival_weights: [945.9739882838769]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.9935940422604533, -0.041607025346671496, -0.010506847702021708]
    - [0.0, 0.25275338765003785, -0.013456405019957434]
    - [0.0, 0.0, 0.14607747239155278]
digest: sha256:f30e51196f32161d6aca9f3f7c3cb63e8e3b812fb6bfac30202618c9eb42b334
