# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: alkylbenzene-fraction-3
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [measured]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 870.3}
coefficients:
  a:
    unit: kg/m3
    values: [804.2777979238333, -65.87332223876803]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 870.151120163, alpha_p_1_K: 0.000757033125769, drho_dT_kg_m3K: -0.658733222388,
  alpha_273_1_K: 0.000756903622185}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 804.277797924, alpha_p_1_K: 0.00081903693486, drho_dT_kg_m3K: -0.658733222388,
  alpha_273_1_K: 0.000756903622185}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 738.404475685, alpha_p_1_K: 0.00089210350706, drho_dT_kg_m3K: -0.658733222388,
  alpha_273_1_K: 0.000756903622185}
statistics:
  density_kg_m3: {points: 9, mean_abs_pct: 0.01073, bias_pct: 2.058e-05, rms_pct: 0.01307, max_abs_pct: 0.02647,
    form: 'polynomial, T^1'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.01247, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.01783, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.02049, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.01622, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.02616, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.1344, role: rejected}
sources:
- source: Abdullaev et al., on the density of narrow alkylbenzene fractions, table 1
  origin: measured
  property: density_kg_m3
  points: 9
  files: [density_isobar.csv]
  digest: sha256:2558eebf10372cdde67464ba6f6ef6c4f7e6bfce59601f4c7b1a754594a89ec6
  u_pct: 0.03121
  u_stated: true
  bias_pct: 2.143e-05
  scatter_pct: 0.01307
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
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 870.3}
    coefficients:
      a: [804.1861471861472, -65.87333333333358, 0.21991341991378022]
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 870.3}
    coefficients:
      a: [804.2150782866336, -65.87332563270542, 0.15050044406611304]
  covariance_factors:
    density_kg_m3:
    - [-0.2554150603817302, 0.020737758698228102]
    - [0.0, -0.09602442744736887]
digest: sha256:b4753930c3f54dc0e212573f6d04056928da37e3ff571f66c2d885904f7d527b
