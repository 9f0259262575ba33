# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: alkylbenzene-fraction-4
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
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 890.5}
coefficients:
  a:
    unit: kg/m3
    values: [823.2329019640409, -66.46396935343112, 0.29437379851080014, -0.5279481407770477]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 890.519193257, alpha_p_1_K: 0.000770747692947, drho_dT_kg_m3K: -0.686365613728,
  alpha_273_1_K: 0.000770764305141}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 823.232901964, alpha_p_1_K: 0.00080735317059, drho_dT_kg_m3K: -0.664639693534,
  alpha_273_1_K: 0.000746366865283}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 756.535358268, alpha_p_1_K: 0.000891684247689, drho_dT_kg_m3K: -0.674590661787,
  alpha_273_1_K: 0.000757541450632}
statistics:
  density_kg_m3: {points: 9, mean_abs_pct: 0.003506, bias_pct: -4.986e-07, rms_pct: 0.004259, max_abs_pct: 0.009338,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.007382, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.006112, score: 1.485,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.005914, score: 10.55,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.01986, score: 15.17,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.02391, score: 17.04,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.005992, score: 51.57,
  role: rejected}
sources:
- source: Abdullaev et al., on the density of narrow alkylbenzene fractions, table 1
  origin: measured
  property: density_kg_m3
  points: 9
  files: [density_isobar.csv]
  digest: sha256:9b96a36bba0ccd6b29caeddc055f931d223594d80b3016c4687ffa503089dd2f
  u_pct: 0.03049
  u_stated: true
  bias_pct: -4.079e-07
  scatter_pct: 0.004259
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
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 890.5}
    coefficients:
      a: [823.2023318296388, -66.46397274806054, 0.5547814402197008, -0.5279459646284002, -0.2536166393397595]
  rival_weights: [1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.5241964125759886, -0.04227335351976861, -0.9679036554624237, 0.07840130077504444]
    - [0.0, 0.8172140338294176, -0.06564378467334835, -0.008916748700544992]
    - [0.0, 0.0, -0.5301982164957562, 0.04425204536923872]
    - [0.0, 0.0, 0.0, -0.10005471199366078]
digest: sha256:ce011ce5e5632447282f66f18f6c278329bd46578b908db403ac36eedc71c9d1
