# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-pentadecane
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
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 368.15, T_scale: 65.0}
coefficients:
  a:
    unit: kg/m3
    values: [715.9392783203613, -47.44600247961713, -1.683519388575361]
  c:
    unit: J/(kg K)
    values: [2448.8967762594143, 273.10317784139727, 22.68816339498365, -15.564903505872538]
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
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.003363, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.004974, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.00962, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1212, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.03863, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.06843, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.01236, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.01293, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0603, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.256, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.5568, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.09618, role: rejected}
sources:
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:3291b2e963e6899acdee2c9bbbd14f8af6382ab069abc382678b2513abcb2918
  u_pct: 0.1
  u_stated: true
  bias_pct: -3.062e-15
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
  bias_pct: -2.898e-15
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
      a: [715.9390280838161, -47.431541626875784, -1.6828282424962036, -0.01877882491894777]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      c: [2448.8237662553634, 273.13276778858966, 23.313180538393098, -15.60959071202597, -0.6033004227025105]
  covariance_factors:
    density_kg_m3:
    - [-0.7161604758339625, 0.048519524963135045, 0.002102021262024391, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.11717778295295976, 0.008431762803532122, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.027518117278876233, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, -12.245610379546932, -1.3474117795398586, -0.10994335509743967, 0.07837456930124838]
    - [0.0, 0.0, 0.0, 0.0, -2.0150929873739223, -0.20420757367025916, 0.040232385921718856]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.20974460267297104, -0.09858031341235876]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.38031323320384275]
digest: sha256:b6832db935c1b19e3a04470316f8407cf6e5be9aeae1ac2c2ee3b6debcfadfcc
