# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-pentadecane
model: isobar
version: 2
software: sonotherm 0.2.0
origins: [published]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', t = (T/K - T_ref)/T_scale]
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
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.003989, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.00488, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.006417, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.009476, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1183, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.009078, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.00886, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.01, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.015, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.1982, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.5123, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.01074, role: rejected}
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
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [715.9390291516575, -47.43154404563812, -1.6828291118843197, -0.018776262589098456]
      c: [2448.8967762594552, 273.10317784159685, 22.688163394898037, -15.564903506195387]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [715.9392783203613, -47.44600247961714, -1.6835193885753104]
      c: [2448.823769603411, 273.1327811075723, 23.313207421851974, -15.609602921604232, -0.6033300047336956]
  rival_weights: [4.762239112422414, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.7161604758339702, -0.048519524963135566, -0.0021020212620231384, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.11717778295295808, -0.008431762803530968, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.027518117278853033, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 12.245610379546365, 1.347411779540763, 0.10994335509701829, -0.07837456930284203]
    - [0.0, 0.0, 0.0, 0.0, 2.0150929873739893, 0.20420757367014328, -0.04023238592188136]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.2097446026731589, 0.09858031341239544]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.38031323320419386]
digest: sha256:0519cea7c03a46fc290c0955199c4dd9e1fefc09daa9158e1f24c4419fb7a325
