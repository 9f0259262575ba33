# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-octane
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 383.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 333.15, T_scale: 50.0}
coefficients:
  a:
    unit: kg/m3
    values: [669.7499074077382, -42.0493231948142, -1.4452790669663353, -0.31216127049192827, -0.03662863019212249,
      -0.008613786643495318, -0.0016007410007382076]
  c:
    unit: J/(kg K)
    values: [2361.5611450794495, 201.6852865735635, 13.576333729870875, -1.635530209357964, 0.22340716751571185,
      0.1502437686737972, 0.06917413263341012]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 710.636497222, cp_J_kgK: 2175.23005998, alpha_p_1_K: 0.00112525036345,
  drho_dT_kg_m3K: -0.799643976776}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 669.749907408, cp_J_kgK: 2361.56114508, alpha_p_1_K: 0.00125567238546,
  drho_dT_kg_m3K: -0.840986463896}
- {T_K: 383.15, p_MPa: 0.1, density_kg_m3: 625.896300718, cp_J_kgK: 2575.63006024, alpha_p_1_K: 0.00147230629059,
  drho_dT_kg_m3K: -0.921511060804}
statistics:
  density_kg_m3: {points: 11, mean_abs_pct: 1.65e-06, bias_pct: 4.09e-14, rms_pct: 2.166e-06, max_abs_pct: 4.105e-06,
    form: 'polynomial, T^6'}
  cp_J_kgK: {points: 11, mean_abs_pct: 2.925e-05, bias_pct: -6.51e-12, rms_pct: 3.734e-05, max_abs_pct: 7.087e-05,
    form: 'polynomial, T^6'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 1.853e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 3.921e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 5.305e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.00026, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 8.139e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.001484, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001917, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0004574, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.001243, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.00114, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.003462, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.02019, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 11
  files: [isobar.csv]
  digest: sha256:4e29434594e9302a07f35182694dfc9600dff6289513962197c2c47a00011f8d
  u_pct: 0.1
  u_stated: false
  bias_pct: 6.435e-14
  scatter_pct: 2.166e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 11
  files: [isobar.csv]
  digest: sha256:e00358566e4f58e060c0522c296bbbc65723c28122cd5de185b3dc389dd210a3
  u_pct: 1.0
  u_stated: false
  bias_pct: 4.619e-13
  scatter_pct: 3.734e-05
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
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [669.7499069099534, -42.0492503666822, -1.445269302067589, -0.31280082451164315, -0.036655554670512985,
        -0.00726750718144812, -0.0015828961697723772, -0.0007813154430162697]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      c: [2361.5611494308396, 201.68575795964017, 13.576248427990674, -1.639675102892592, 0.2236422711256297, 0.15897519311223207,
        0.06901834920803764, -0.005069495205576099]
  covariance_factors:
    density_kg_m3:
    - [-0.6697499106019302, 0.04204932297759096, 0.0014453351221400883, 0.0003121612714812887, 3.6510690182318775e-05,
      8.613784670345271e-06, 1.6691630718066274e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.08371899674790628, 0.0052562483696318146, 0.00018231439188337307, 3.872489202524335e-05, 3.6402288300133163e-06,
      1.277223611182591e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.0007633844618752147, -1.256703100873966e-05, 0.0018854971083467305, 8.899872356144282e-06, -0.0011752937914769521,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0007660893145590197, -6.569173602730144e-05, -0.0005817419034167925, 5.399329947747218e-05,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, -0.000512488310566299, -2.458253940065857e-06, 0.0005005398571313303, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.00011662839289871741, 1.0925619510461124e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 7.651519165617136e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -23.615611563709415, -2.016852865506692, -0.13576135923726967, 0.01635530237952091,
      -0.00223823433568752, -0.001502438009588497, -0.0006893260298140764]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9519692744628334, -0.2521089855454504, -0.01683519272053995, 0.0020541466503033357,
      -0.0004736933042281034, -0.00019449269636778897]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.026947868751042003, 0.0005922704302595847, 0.06658264772343334,
      -0.00041480951827641086, -0.041513058955103425]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.027159080336193082, 0.003127589032474596, -0.02059478213041025,
      -0.00257390456039539]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.018113641044518528, 0.00011681302200711651, 0.017694875407209043]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.00415252517205193, -0.0005158890777075273]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0027092579138529543]
digest: sha256:f89827101f955750eb79fb912b242a04be841966c7d8e777602f30f8972303cf
