# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane+n-octane+n-decane
model: isobar-x0.2500-0.2500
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
    values: [697.9915406181034, -20.137280023872094, -0.1669084673323622, -0.03182281480252827]
  c:
    unit: J/(kg K)
    values: [2247.9778157093942, 97.116161034915, 3.5011091966079007, -0.34620344247479595]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 717.993734989, cp_J_kgK: 2154.70896731, alpha_p_1_K: 0.00110858524602,
  drho_dT_kg_m3K: -0.795957261345}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 697.991540618, cp_J_kgK: 2247.97781571, alpha_p_1_K: 0.00115401284125,
  drho_dT_kg_m3K: -0.805491200955}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 677.655529312, cp_J_kgK: 2348.2488825, alpha_p_1_K: 0.00121398347764,
  drho_dT_kg_m3K: -0.822662616118}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 9.2e-06, bias_pct: -6.093e-13, rms_pct: 9.989e-06, max_abs_pct: 1.474e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 9.542e-05, bias_pct: -5.279e-11, rms_pct: 0.0001039, max_abs_pct: 0.0001505,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.437e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 2.334e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.002823, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.0159, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0006718, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0002415, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.009539, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1032, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:622d0ffbcf85cef11a7e2bea9896f77c3922d357e33443d17d462bd3c2ba2574
  u_pct: 0.1
  u_stated: false
  bias_pct: -1.104e-13
  scatter_pct: 9.989e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:0426f9a7f41254be216371c9a20371e4b8ea433951a5b939861f01271d9e3556
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.17e-12
  scatter_pct: 0.0001039
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.25, source: mean of the rows}
  x_n-octane: {value: 0.25, source: mean of the rows}
  x_n-decane: {value: 0.5, source: mean of the rows}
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
      a: [697.9914459060005, -20.13728695277696, -0.16611498117310744, -0.03181423807711319, -0.0007308560473962437]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      c: [2247.9809866798187, 97.11581440921286, 3.474524642849964, -0.34577455147899255, 0.02449209723424424]
  covariance_factors:
    density_kg_m3:
    - [-0.7005788159233366, 0.0203610262561566, 0.006558882005207057, -0.00033732590617897856, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.1664796353306467, -0.0004408322333888207, 0.16756685887604603, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.09775677196584767, 0.004891302541492164, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.08020485425408783, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, -22.563166491134947, -0.9819211007989229, 0.17126342211532436, 0.021201149312345246]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -5.3624674822172524, 0.021073471294269307, 5.398057310641613]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.1557940567857625, -0.23459466286145614]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.584028523414621]
digest: sha256:1645ad2cb617dddca6800ca746e00ac795651ea6a633d9c42c2595a1d9cd2587
