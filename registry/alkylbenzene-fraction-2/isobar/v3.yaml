# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: alkylbenzene-fraction-2
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [measured]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 858.5}
coefficients:
  a:
    unit: kg/m3
    values: [784.4415601336767, -74.68821276062053, -0.12640792104657197, 0.49023317142337913]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 858.513131802, alpha_p_1_K: 0.000849896113425, drho_dT_kg_m3K: -0.729646974043,
  alpha_273_1_K: 0.00084990911362}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 784.441560134, alpha_p_1_K: 0.000952119527526, drho_dT_kg_m3K: -0.746882127606,
  alpha_273_1_K: 0.000869985005948}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 710.117172623, alpha_p_1_K: 0.00103462262174, drho_dT_kg_m3K: -0.734703290884,
  alpha_273_1_K: 0.00085579882456}
statistics:
  density_kg_m3: {points: 9, mean_abs_pct: 0.002861, bias_pct: -2.734e-07, rms_pct: 0.003344, max_abs_pct: 0.005337,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.00584, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.006072, score: 5.583,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.01798, score: 16.13,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.01903, score: 18.62,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.008075, score: 20.37,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.01173, score: 49.46,
  role: rejected}
sources:
- source: Abdullaev et al., on the density of narrow alkylbenzene fractions, table 1
  origin: measured
  property: density_kg_m3
  points: 9
  files: [density_isobar.csv]
  digest: sha256:85bfb95906c8b3f0a83eb907f73c9f94b5cdc834e4fffea977d69895541b570b
  u_pct: 0.03205
  u_stated: true
  bias_pct: -2.175e-07
  scatter_pct: 0.003344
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
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 858.5}
    coefficients:
      a: [784.4244771244392, -74.68821211721004, 0.019112336475312835, 0.49023209439009363, -0.14172470400844075]
  rival_weights: [1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.5246661793287667, -0.04976124728270241, -0.9689568364485163, 0.09168807943638634]
    - [0.0, 0.7772835948901589, -0.0732058965877827, -0.005606339719950514]
    - [0.0, 0.0, -0.530251073262439, 0.05075368893952427]
    - [0.0, 0.0, 0.0, -0.07543948496746214]
digest: sha256:ee63e1b7ecea7e1c51d9c1331e1eb97cc46a38ed499df8e39799b75d59676af9
