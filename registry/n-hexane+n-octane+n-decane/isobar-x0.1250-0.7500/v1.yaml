# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane+n-octane+n-decane
model: isobar-x0.1250-0.7500
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [689.7997062441787, -20.468048781092925, -0.2447990946169584, -0.033001864473814035]
  c:
    unit: J/(kg K)
    values: [2261.6362500255113, 95.03996415094889, 3.96874994522886, -0.2748849109624856]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 710.055957795, cp_J_kgK: 2170.83992073, alpha_p_1_K: 0.00113103515095,
  drho_dT_kg_m3K: -0.803098247411}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 689.799706244, cp_J_kgK: 2261.63625003, alpha_p_1_K: 0.00118689808626,
  drho_dT_kg_m3K: -0.818721951244}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 669.053856504, cp_J_kgK: 2360.37007921, alpha_p_1_K: 0.00125889133492,
  drho_dT_kg_m3K: -0.84226610255}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.659e-05, bias_pct: -1.702e-12, rms_pct: 1.808e-05, max_abs_pct: 2.644e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 1.871e-05, bias_pct: -2.906e-12, rms_pct: 2.274e-05, max_abs_pct: 3.539e-05,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001167, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 4.724e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.002964, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.02353, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.246e-05, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0004799, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.007524, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.116, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:181c5a3029b5f7a671e110496ce352083ee71ae132291c7e75f406b36c6bda1f
  u_pct: 0.1
  u_stated: false
  bias_pct: -6.746e-14
  scatter_pct: 1.808e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:9d4c7b5599b0eac81c6448c2a77262ca15953dcae1e5a268d6b071b63d6d3094
  u_pct: 1.0
  u_stated: false
  bias_pct: -3.198e-13
  scatter_pct: 2.274e-05
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.125, source: mean of the rows}
  x_n-octane: {value: 0.75, source: mean of the rows}
  x_n-decane: {value: 0.125, source: mean of the rows}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [689.7995370826785, -20.46806150948978, -0.24338191993446293, -0.0329861091897725, -0.00130530421698312]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      c: [2261.6362696834694, 95.03996206002674, 3.9685851281661155, -0.2748823235383483, 0.0001518470991987043]
  covariance_factors:
    density_kg_m3:
    - [-0.6923565415147585, 0.020695474169759934, 0.006561139098836046, -0.0003422116976536172, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.1645171408581711, -0.0004480703849725729, 0.16559013737705525, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.09659919952757913, 0.00497171188594385, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.07924900517295601, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, -22.700261456622588, -0.9609322218255693, 0.16787386444503177, 0.020117320817119356]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -5.395567439464241, 0.020644685797842496, 5.431457722666408]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.175523608269767, -0.22974351399431536]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6005961730013354]
digest: sha256:c47b5452665075e8f106db9cc5bed8e0b1c92ea4fdaed04fbb3efa994bb96c19
