# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexadecene
model: tait
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eqs. 7 and 8 with tables 2 and 3. The authors put the error at 100 MPa at 0.2-0.7 %.]
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 720.66, T_scale: -1.0, T_c: 720.66, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [461.89, 0.817981, -0.00016747]
  C: {unit: '1', values: 0.0863}
  b:
    unit: MPa
    values: [-92.396, 80.697, -0.245]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212781231, alpha_p_1_K: 0.000875909332731, kappa_T_1_MPa: 0.000879217206694}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224312153, alpha_p_1_K: 0.00105628910998, kappa_T_1_MPa: 0.00209026194985}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 767.296978354, alpha_p_1_K: 0.000700554583019, kappa_T_1_MPa: 0.000791592441543}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 824.140984038, alpha_p_1_K: 0.00058148482522, kappa_T_1_MPa: 0.000463836664502}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 764.326670415, alpha_p_1_K: 0.000548609733246, kappa_T_1_MPa: 0.000683805731865}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Khasanshin and Poddubskij, on the density of liquid 1-alkenes (in Russian)', origin: published, property: density_kg_m3}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:43aa4843fbb727439caf8e8fa41f917d599de9f2b14447bffdcd4ac78c0eb410
