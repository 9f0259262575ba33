# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexene
model: tait
version: 2
software: sonotherm 0.2.0
origins: [published, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 318.15, T_scale: 15.0, T_c: 503.83, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [649.3419048002179, -14.559428571302192, -0.1553572291846115]
  C: {unit: '1', values: 0.09081662689645098}
  b:
    unit: MPa
    values: [-99.48078426081973, 94.66834381694936, -2.642173375828575]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, alpha_p_1_K: 0.00143114129251, kappa_T_1_MPa: 0.00179273391873}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, alpha_p_1_K: 0.0015620871516, kappa_T_1_MPa: 0.00240604097673}
- {T_K: 318.15, p_MPa: 50.050000000000004, density_kg_m3: 697.457910044, alpha_p_1_K: 0.000986977265225, kappa_T_1_MPa: 0.00103924947753}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 736.613160798, alpha_p_1_K: 0.000809549797603, kappa_T_1_MPa: 0.000669419872856}
- {T_K: 333.15, p_MPa: 100.0, density_kg_m3: 719.124515211, alpha_p_1_K: 0.000783513777492, kappa_T_1_MPa: 0.000747634948976}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0007698, bias_pct: 1.246e-05, rms_pct: 0.001008,
    max_abs_pct: 0.00406}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.369e-09
  scatter_pct: 0.003901
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: -8.047e-17
  scatter_pct: 4.248e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -1.077e-15
  scatter_pct: 8.108e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-hexene/surface@2, digest: 'sha256:9f68f64ed7ddaf6e069270e6046f312a31e2c7b255b9ef74ab3589d23a46ecee'}
- {ref: 1-hexene/isobar@1, digest: 'sha256:3539a6b86c6479cf240ec8a42de8b00fde8befbd7581b9bd049e19db4f2f1164'}
substance:
  critical_temperature_K: {value: 503.83, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 318.15, T_scale: 15.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [8.95e-07, 5.22e-07, 2.753e-06, 3.792e-06, 3.4e-07, -3.18e-07, 7.0e-09]
      - [1.948e-06, -1.3333e-05, -1.6067e-05, -6.75e-07, -5.4e-08, -1.42e-07, 2.3e-08]
      - [-4.95e-07, 1.706e-06, 1.551e-06, -5.99e-07, 2.7e-08, -1.8e-08, 6.0e-09]
      - [-1.467e-06, -8.84e-07, 3.92e-07, -1.65e-07, 2.1e-08, -4.0e-09, 1.0e-09]
      - [-1.8e-08, 3.7e-08, 3.1e-08, -1.9e-08, 5.0e-09, -1.0e-09, 0.0]
      - [7.0e-09, 8.0e-09, -1.0e-09, -1.0e-09, 0.0, -0.0, -0.0]
      - [1.0e-09, 1.0e-09, -0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, -0.0, -0.0, -0.0, -0.0, -0.0, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-2.2055030179362705e-06, 1.5654765214139075e-06, -2.2410799860519422e-07, 0.000331280196520558, 0.16330902853463466,
      -0.11318713274611177, -0.0674038245228655]
    - [-1.6586132372236478e-06, -1.0296890051701286e-05, 1.4040264414038754e-06, -0.00012929423685921677, 1.6740929943515093,
      -2.3356391207094567, 0.7835533575776495]
    - [9.65019687121274e-07, -4.658516977615562e-06, 2.8729642227450886e-06, 0.0001023624302646277, 1.5315939355773922,
      -1.9738621449714064, 0.6698626095499176]
    - [-2.924016267249393e-06, -6.827111025866711e-06, 2.367492583648557e-06, -6.440461598587384e-05, 1.5428416389727857,
      -1.8830760563602051, 0.5460499395568286]
    - [-7.59983696115482e-07, 3.869814190875212e-07, 2.081740525623851e-06, -1.5480593456274896e-07, 0.04896042516622853,
      -0.0580516545202316, 0.01721739752984063]
    choice_of_form:
    - [-3.383504482832035e-06, 6.80400185999269e-05, 8.175419699725583e-06, 2.3562416046412537e-05, -1.9170711617646237,
      2.5087822277321545, -0.8137972559959238]
    density_kg_m3:
    - [-0.3189208199008885, 0.009423746697942296, 1.7397326352714892e-05, 1.3032530002148309e-05, 0.019176764243690955,
      -0.016846902351618214, -0.0020494521543732414]
    - [0.06081975858501385, 0.010570971972957621, -0.00031556943044356743, -3.668709765108974e-05, -0.046895296571634784,
      0.04858345559899827, -0.010721352002015601]
    - [-0.0012215953109384213, 0.0008386404727569626, 0.00048820663132326453, 5.68623003155968e-06, -0.02908595554711117,
      0.06261453561026441, -0.02628980664256233]
    cp_J_kgK:
    - [-1.5281762223612985e-07, 2.948379556331877e-07, 3.167140073893297e-07, 6.0225430493616334e-05, 0.4629795391984267,
      -0.5039188829423239, 0.10371566929332632]
    - [7.372502652445451e-08, 7.851429099446895e-07, 1.3469578498149902e-07, 2.0540050103286737e-05, -0.11410940389601643,
      0.19899175142359865, -0.07525310430256099]
digest: sha256:286b06a56ac9299c8123bbd09cb44346c7ee4c1cb29ef91d3cc1ec86ae4b6010
