# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-dodecene
model: tait
version: 3
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 657.53, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [702.8328158278861, -49.44041439686966, -1.1697068830796231]
  C: {unit: '1', values: 0.08710378859847276}
  b:
    unit: MPa
    values: [-88.14753828317995, 77.65154640155072, 1.1377059606405329]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103523342, alpha_p_1_K: 0.000964754865894, kappa_T_1_MPa: 0.00101601946718}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222694548, alpha_p_1_K: 0.00122138151222, kappa_T_1_MPa: 0.00268418774614}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 745.187654906, alpha_p_1_K: 0.000758895804021, kappa_T_1_MPa: 0.000886131823653}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 805.293341991, alpha_p_1_K: 0.000618349806157, kappa_T_1_MPa: 0.000503085936795}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 743.226866426, alpha_p_1_K: 0.000565133903519, kappa_T_1_MPa: 0.000749956848446}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0002762, bias_pct: -1.365e-06, rms_pct: 0.0003843,
    max_abs_pct: 0.002008}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -4.138e-09
  scatter_pct: 0.00414
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 6.548e-15
  scatter_pct: 4.197e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: -4.875e-15
  scatter_pct: 9.023e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-dodecene/surface@3, digest: 'sha256:d1e988fce68d9647a30914a782eb0e5257ee5eb9ca5d98b57cc008304cf5e9c8'}
- {ref: 1-dodecene/isobar@2, digest: 'sha256:c22a8b0970400ecb14f9736f8e604226bebe08b450f531f0fca75a74939fee41'}
substance:
  critical_temperature_K: {value: 657.53, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [1.617e-07, 2.648e-07, 5.544e-07, 5.787e-07, -4.35e-08, -1.441e-07, 2.65e-08]
      - [-5.925e-07, -2.045e-06, -1.1589e-06, 3.55e-07, -2.167e-07, -2.378e-07, 3.95e-08]
      - [7.818e-07, 1.1028e-06, 8.977e-07, 6.921e-07, 3.6e-09, -8.81e-08, 2.32e-08]
      - [-3.2445e-06, -4.2127e-06, -1.2525e-06, -2.843e-07, -2.85e-08, -1.9e-08, 9.2e-09]
      - [1.5538e-06, 1.0704e-06, -4.706e-07, 1.06e-08, -7.0e-09, -2.6e-09, 2.2e-09]
      - [3.544e-07, -7.8e-09, -2.842e-07, 6.98e-08, -7.8e-09, 7.0e-10, 3.0e-10]
      - [3.485e-07, 2.243e-07, -9.61e-08, 2.13e-08, -5.8e-09, 1.0e-09, -1.0e-10]
      - [8.57e-08, 6.93e-08, -8.8e-09, 4.9e-09, -2.1e-09, 5.0e-10, -1.0e-10]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [2.834050435275727e-06, -2.1897467224952113e-06, -7.544019603378455e-06, 0.0007745293990403359, 0.09874090388503216,
      0.12555104585734042, -0.06129034956469845]
    - [-6.673888407958736e-06, -2.6302815481803663e-05, 1.4563514791462187e-05, -0.0010788186904137239, 1.1234237890223242,
      -2.442496451095363, 0.6858681622880608]
    - [-2.106079639033017e-05, 3.783259673372132e-05, 1.254112891559476e-05, -0.0005288950686085121, 0.29960812822070393,
      0.44988481824002596, -0.5402798861589599]
    - [-2.0670687667057616e-05, 0.0001092733809059004, 2.309519144257284e-06, -0.0001123392796498307, -7.599455030297656,
      8.771891367297288, -2.534854687197241]
    - [-2.2312845500973402e-05, 8.499285809870054e-05, 3.8457078080327605e-05, -0.00017168575465727082, 2.504029222216779,
      -3.0209630962639435, 0.8563744950014668]
    - [-2.0353335158092614e-05, 2.6620453751092495e-05, 1.5949132734429025e-06, 7.17558758484359e-05, 0.11810622249581755,
      -0.1920296244283325, 0.08997533705227403]
    - [8.468452446025882e-06, -1.4951031771506009e-05, -2.1114480055566863e-05, -4.909194606126172e-06, 0.10201232951107783,
      -0.13395549185758082, 0.041307161789284993]
    choice_of_form:
    - [1.2834659307918278e-05, -1.4739541046655608e-07, -3.322908175452621e-05, -2.124498735555433e-08, 0.03218674256197717,
      -0.0374070886666414, 0.010793538366556358]
    density_kg_m3:
    - [0.05918090517535845, -0.9390404783154942, 0.3414029749270885, 0.0005500883499081835, 0.17494420065146785,
      0.6512358249350775, -0.4207962579524056]
    - [-1.4264655759518907, 0.053668885451041995, 0.12721749759531015, 0.00014327239251590843, -0.015456064229555463,
      0.399954730765419, -0.23470981481322997]
    - [0.007989030051364948, -0.4251931899415831, -0.5424532740368624, 0.00010789346625895272, 0.8496130413673905,
      -2.6474287957939064, 1.2050462405910767]
    cp_J_kgK:
    - [1.8689690447581747e-06, 3.477549817591226e-06, 8.459047296854551e-06, 0.00015898353452155383, 0.5784390115774206,
      -0.38465921732527647, -0.017160189662213998]
    - [-4.423389813078244e-06, 2.82580804305625e-05, -3.1283222650695367e-06, 9.298474998105965e-05, -1.8186718081321127,
      2.674819150289823, -0.8955346274058293]
    - [1.1691677852244113e-05, -3.4246350417540535e-05, -1.1126378757315343e-05, 3.4088660010444684e-05, 3.96849152933149,
      -4.558330932883378, 1.3054112984983344]
digest: sha256:b0eea17add4ff57f7f379e8eb866a366563bb756649fc6928eaf99279018741e
