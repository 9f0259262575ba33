# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-tetradecene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 691.57, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [718.2802231250124, -47.22024279076543, -1.22165153908243]
  C: {unit: '1', values: 0.08664780881055152}
  b:
    unit: MPa
    values: [-91.74813585765314, 79.7602759530253, 0.5452654531933887]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 764.278814377, alpha_p_1_K: 0.000901341215562, kappa_T_1_MPa: 0.00093024579335}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 669.838328795, alpha_p_1_K: 0.00114065516854, kappa_T_1_MPa: 0.00233630232614}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 758.008742429, alpha_p_1_K: 0.000723170179996, kappa_T_1_MPa: 0.000830855179121}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 815.792814724, alpha_p_1_K: 0.000583302987734, kappa_T_1_MPa: 0.000479100832935}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 755.355717845, alpha_p_1_K: 0.000563464160314, kappa_T_1_MPa: 0.00071327648175}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0001675, bias_pct: -3.618e-06, rms_pct: 0.0002527,
    max_abs_pct: 0.00148}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0006782
  scatter_pct: 0.003255
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 1.707e-11
  scatter_pct: 3.379e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: -9.008e-13
  scatter_pct: 0.0001192
  discordant: false
left_out: []
built_on:
- {ref: 1-tetradecene/surface@1, digest: 'sha256:ce4ced5c5f3f3016e367dd2d21452da25539d913f47a21215ac314aa41ecb351'}
- {ref: 1-tetradecene/isobar@1, digest: 'sha256:27050b0555b80876e1b2025591a1f742097763f6a845a7804caacedf9e52d4ce'}
substance:
  critical_temperature_K: {value: 691.57, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 2.5274663751213337e-06, kappa_T_1_MPa: 0.00012022161412976038}
  absolute_lack_of_fit: {alpha_p_1_K: 3.366767529195648e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [5.626781069045311e-08, -3.605530964722527e-07, -2.809732411716687e-08, -0.0004343605744649764, -0.22353572932737847,
      0.20952802047854058, 0.013588110740452769]
    - [-1.3632669395629799e-08, -1.544356429128354e-08, 1.1639236230621452e-08, 8.10179663011246e-05, -0.1309625196337044,
      0.4406543065118972, -0.1840706188196916]
    - [2.4141271997448575e-09, -2.0108210271437106e-08, 3.616864544981992e-09, -0.00015244696794223148, 0.2344949344123586,
      -0.21440344153913138, -0.004178249943247411]
    density_kg_m3:
    - [0.9952346733666972, -0.1324164859021311, 0.002720721711695888, -3.0719605755029404e-05, -0.03287057468659383,
      0.024145643337440296, 0.007235305942783033]
    - [0.412726488429836, 0.13440457177076864, -0.01134450801305266, -0.00011159596243247903, -0.10276038811488597,
      0.10649003088362861, -0.02201123536793815]
    choice_of_form:
    - [1.1095024814648865e-05, 6.189978503608927e-08, -2.883166264061596e-05, -6.0285955571476675e-09, 0.03273228845667164,
      -0.03603949404859785, 0.009854684448450574]
    cp_J_kgK:
    - [-3.6730097728583422e-06, 3.0986723192413827e-07, -6.467151995778681e-08, -0.00013002278597526622, -0.7032391934085384,
      0.631660698194838, -0.08475184387141131]
    - [-8.419706533698827e-08, -2.26675283999696e-08, 1.146354801745907e-08, 2.023286836340037e-05, -0.23904369440907247,
      0.39386044980228013, -0.13566709873521268]
digest: sha256:e8aead4b5c5537d5119d0ba49e6fb9103222761a78b36dde5b49138cdcb4e2a5
