# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-pentadecane
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: ['Eqs. 2 and 3. The authors give 0.1 % for density, and 0.5 % for cp.']
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 0.0, T_scale: 1.0}
coefficients:
  a:
    unit: kg/m3
    values: [930.76481, -0.43722518, -0.00039737075]
  c:
    unit: J/(kg K)
    values: [4341.2274, -21.847769, 0.065400728, -5.4375579e-05]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 761.701655554, cp_J_kgK: 2213.52371228, alpha_p_1_K: 0.000890310610171,
  drho_dT_kg_m3K: -0.678151065725}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 715.942944863, cp_J_kgK: 2448.84300599, alpha_p_1_K: 0.00101936790978,
  drho_dT_kg_m3K: -0.729809263225}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 666.826451335, cp_J_kgK: 2729.33278678, alpha_p_1_K: 0.00117192030874,
  drho_dT_kg_m3K: -0.781467460725}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899', origin: published, property: density_kg_m3}
- {source: 'Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899', origin: published, property: cp_J_kgK}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:af52832e365eed1e71bc4b4b08f95d254581b263ceff5f31da4b65ffd09995be
