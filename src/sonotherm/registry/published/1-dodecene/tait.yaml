# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-dodecene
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
constants: {T_ref: 657.53, T_scale: -1.0, T_c: 657.53, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [459.536, 0.920885, -0.00027691]
  C: {unit: '1', values: 0.0871}
  b:
    unit: MPa
    values: [-88.126, 77.611, 1.153]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103432888, alpha_p_1_K: 0.000964743651369, kappa_T_1_MPa: 0.00101590957048}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222758996, alpha_p_1_K: 0.00122139078622, kappa_T_1_MPa: 0.00268446547804}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 745.187211613, alpha_p_1_K: 0.000758833434245, kappa_T_1_MPa: 0.000886110258888}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 805.288100635, alpha_p_1_K: 0.000618280422178, kappa_T_1_MPa: 0.000503045815583}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 743.230612346, alpha_p_1_K: 0.0005650007454, kappa_T_1_MPa: 0.000749954955492}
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
digest: sha256:11302377dc7bee4a9c1e3cc85b2cc4d9fc898d5302f96dd74ca4285818ec1c87
