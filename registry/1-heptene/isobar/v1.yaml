# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-heptene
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
  T_K: [303.15, 363.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 333.15, T_scale: 30.0}
coefficients:
  a:
    unit: kg/m3
    values: [660.9678570214827, -27.888964286654115, -0.587892584176054]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 688.268928724, alpha_p_1_K: 0.00129373747206, drho_dT_kg_m3K: -0.890439303943}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 660.967857021, alpha_p_1_K: 0.00140647103034, drho_dT_kg_m3K: -0.929632142888}
- {T_K: 363.15, p_MPa: 0.1, density_kg_m3: 632.491000151, alpha_p_1_K: 0.00153176089716, drho_dT_kg_m3K: -0.968824981834}
statistics:
  density_kg_m3: {points: 7, mean_abs_pct: 1.841e-05, bias_pct: -2.25e-12, rms_pct: 2.148e-05, max_abs_pct: 3.287e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.143e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.088e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0002178, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0002301, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.05184, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: null, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 5.64e-14
  scatter_pct: 2.148e-05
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
    constants: {T_ref: 333.15, T_scale: 30.0}
    coefficients:
      a: [660.9678571416657, -27.888973004506603, -0.5878928546104485, 1.1208694382496732e-05]
  covariance_factors:
    density_kg_m3:
    - [-0.9914517974171208, 0.04183339274705213, 0.0008818716453521087]
    - [0.0, -0.0743076266433521, 0.0031391404435464187]
    - [0.0, 0.0, -0.0002604401032592615]
digest: sha256:e11f7b6c3f1dc5f875163cb133197680a07a1aa7622b617275fe4efc9bc68ee6
