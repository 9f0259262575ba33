# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-pentadecane
model: isobar
version: 4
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
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 368.15, T_scale: 65.0}
coefficients:
  a:
    unit: kg/m3
    values: [715.9392783203613, -47.44600247961714, -1.6835193885753104]
  c:
    unit: J/(kg K)
    values: [2448.8967762594552, 273.10317784159685, 22.688163394898037, -15.564903506195387]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 761.701761411, cp_J_kgK: 2214.04666532, alpha_p_1_K: 0.000890293205911,
  drho_dT_kg_m3K: -0.678137903115}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 715.93927832, cp_J_kgK: 2448.89677626, alpha_p_1_K: 0.00101955364343,
  drho_dT_kg_m3K: -0.729938499686}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 666.809756452, cp_J_kgK: 2729.12321399, alpha_p_1_K: 0.00117235701592,
  drho_dT_kg_m3K: -0.781739096258}
statistics:
  density_kg_m3: {points: 8, mean_abs_pct: 0.001881, bias_pct: -3.107e-08, rms_pct: 0.002493, max_abs_pct: 0.005273,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 8, mean_abs_pct: 0.003986, bias_pct: -9.811e-08, rms_pct: 0.00443, max_abs_pct: 0.007494, form: 'polynomial,
      T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.003989, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.00488, score: 6.311,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.006417, score: 17.18,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.009476, score: 48.32,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1183, score: 52.71,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.009078, score: 112.3,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.00886, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.01, score: 8.431, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.015, score: 30.6, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.1982, score: 46.64, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.5123, score: 60.32, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.01074, score: 80.7, role: rejected}
sources:
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:3291b2e963e6899acdee2c9bbbd14f8af6382ab069abc382678b2513abcb2918
  u_pct: 0.1
  u_stated: true
  bias_pct: -5.837e-15
  scatter_pct: 0.002493
  discordant: false
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:8bc459afd00383f2d1aa9749bd523a294cc0c443ded3eaa9075dddf359a9dcb7
  u_pct: 0.5
  u_stated: true
  bias_pct: -4.285e-15
  scatter_pct: 0.00443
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
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [715.9390291516575, -47.43154404563812, -1.6828291118843197, -0.01877626258909846]
      c: [2448.8967762594552, 273.10317784159685, 22.688163394898037, -15.564903506195387]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [715.9392783203613, -47.44600247961714, -1.6835193885753104]
      c: [2448.823769603411, 273.1327811075723, 23.313207421851974, -15.609602921604232, -0.6033300047336955]
  rival_weights: [4.762239112422415, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.7449162374358625, -0.04534147459784131, -0.12384161683301047, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.46512428622067814, -0.1011806066119011, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.42257829628784344, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 12.525851102391321, 1.1828002341957948, -1.0931217716688253, -0.20257439051032067]
    - [0.0, 0.0, 0.0, 0.0, 8.759187835319107, 0.46969812137771716, 0.02600869340745557]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 5.593533480720147, 0.57065231555817]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.3923174704848939]
digest: sha256:24afc9bbcd6fee379997ccc28c260a0e369c225ed51d9d40eacdcce294816399
